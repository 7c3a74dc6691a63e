import { compile } from '../../expressions/compile.js';
import type { Formula } from '../../expressions/formula.js';
import type { Scope, Value } from '../../expressions/scope.js';
import { childrenOf, type Expression } from '../../expressions/syntax.js';
import type { Problem } from '../../problems/problem.js';
import { replaceNodes } from '../replace-nodes.js';
import type { Figure } from './working.js';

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
    return figure && { kind: 'number', value: figure.given * figure.answer.unitSize };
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

function isSameWorking(a: Expression, b: Expression): boolean {
  if (a.kind !== b.kind || headOf(a) !== headOf(b)) return false;
  const [own, others] = [childrenOf(a), childrenOf(b)];
  return own.length === others.length && own.every((child, index) => isSameWorking(child, others[index] ?? child));
}

function headOf(node: Expression): string | number {
  if (node.kind === 'number') return node.value * (node.unit?.factor ?? 1);
  if (node.kind === 'word') return node.value;
  return 'name' in node ? node.name : 'operator' in node ? node.operator : '';
}
