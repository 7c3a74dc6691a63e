import { compile } from '../../expressions/compile.js';
import type { Formula } from '../../expressions/formula.js';
import type { Scope, Value } from '../../expressions/scope.js';
import { nodesOf, type Expression } from '../../expressions/syntax.js';
import type { Problem } from '../../problems/problem.js';
import { replaceNodes } from '../replace-nodes.js';
import { isSameWorking, sideWithin } from './same-working.js';
import type { Figure } from './working.js';

const literal = (value: number): Expression => ({ kind: 'number', value });

/**
 * A formula's value when the student's wrong figures stand for the working that they were asked for, wherever that
 * recurs: in the formula itself, or in the derived parameters that it names.
 */
export function valueFrom(
  wrong: readonly Figure[],
  formula: Formula,
  results: Scope,
  { parameters, units }: Problem,
): number {
  const substitutes = wrong.filter((figure) => figure.formula.names.size > 0);
  const substitute = (node: Expression): Expression | undefined => {
    const figure = substitutes.findLast((one) => isSameWorking(one.formula.expression, node));
    if (figure) return literal(figure.given * figure.answer.unitSize);
    // Their later figures already hold the errors of their earlier ones.
    const isWholeInside = (one: Figure): boolean =>
      nodesOf(node).some((inner) => isSameWorking(one.formula.expression, inner));
    const latest = substitutes.findLast((one) => isWholeInside(one) || withErrorOf(one, node));
    return latest && !isWholeInside(latest) ? withErrorOf(latest, node) : undefined;
  };
  const evaluate = ({ expression }: Formula): Value => compile(replaceNodes(expression, substitute), units)(scope);
  const derived = new Map<string, Value>();
  const scope: Scope = {
    get(name) {
      const parameter = parameters.get(name);
      if (parameter?.kind !== 'derived') return results.get(name);
      if (!derived.has(name)) derived.set(name, evaluate(parameter.formula));
      return derived.get(name);
    },
  };
  return Number(evaluate(formula));
}

/** A longer product or sum that holds the working of a figure, put out by as much as that figure is. */
function withErrorOf({ formula, given, right, answer }: Figure, node: Expression): Expression | undefined {
  if (node.kind !== 'binary') return undefined;
  const power = sideWithin(node, formula.expression, ['*', '/']);
  if (power) return { kind: 'binary', operator: '*', left: node, right: literal((given / right) ** power) };
  const sign = sideWithin(node, formula.expression, ['+', '-']);
  if (!sign) return undefined;
  return { kind: 'binary', operator: '+', left: node, right: literal(sign * (given - right) * answer.unitSize) };
}
