import { compile } from '../../expressions/compile.js';
import type { Scope } from '../../expressions/scope.js';
import { namesIn, type Expression } from '../../expressions/syntax.js';
import { expressionTex } from '../../expressions/tex.js';
import type { Relation } from '../../mechanics/fields.js';
import { roundToFigures } from '../../quantities/format.js';
import type { Givens } from './givens.js';
import { isRound } from './numbers.js';

const FIGURES = 6;
/** The thin space in `4 x` and `2 (…)`, which a label is better without. */
const GAP_AFTER_NUMBER = /(?<=\d) \\, (?=\{*([A-Za-z]\}|\\left|\\sqrt))/g;

const isNumber = (node: Expression, value: number): boolean =>
  node.kind === 'number' && node.value === value && !node.unit;

/**
 * An author's formula as a student should see it: with the variant's numbers in working units in place of parameters,
 * and with the arithmetic done wherever it comes out even. `letters` holds its variables, each with the letter to show.
 */
export function formulaTex(
  { formula, scope }: Relation,
  letters: ReadonlyMap<string, string>,
  givens: Givens,
  locale: string,
): string {
  const stays = (name: string): boolean =>
    letters.has(name) || givens.isLettered(name) || scope.get(name) === undefined;
  const valueOf = (node: Expression, within: Scope): unknown => compile(node, givens.instance.problem.units)(within);

  function fill(node: Expression): Expression {
    if (![...namesIn(node)].some(stays)) {
      const value = valueOf(node, scope);
      const isLeaf = node.kind === 'name' || node.kind === 'number';
      if (typeof value === 'number' && (isLeaf || isRound(value)))
        return { kind: 'number', value: roundToFigures(value, FIGURES) };
    }
    switch (node.kind) {
      case 'name':
        return { ...node, name: letters.get(node.name) ?? node.name };
      case 'unary':
        return { ...node, operand: fill(node.operand) };
      case 'binary':
        return tidied({ ...node, left: fill(node.left), right: fill(node.right) });
      case 'call':
        return { ...node, args: node.args.map(fill) };
      case 'conditional':
        if (![...namesIn(node.test)].some(stays)) return fill(valueOf(node.test, scope) ? node.then : node.otherwise);
        return { ...node, test: fill(node.test), then: fill(node.then), otherwise: fill(node.otherwise) };
      default:
        return node;
    }
  }

  for (const name of formula.names) if (!stays(name)) givens.shown.add(name);
  return onOneLine(fill(formula.expression), locale);
}

/** Drops the ones and zeros that putting in numbers may leave. */
function tidied(node: Expression & { kind: 'binary' }): Expression {
  const { operator, left, right } = node;
  if (isNumber(right, 1) && ['*', '/', '^'].includes(operator)) return left;
  if (isNumber(right, 0) && ['+', '-'].includes(operator)) return left;
  if ((isNumber(left, 1) && operator === '*') || (isNumber(left, 0) && operator === '+')) return right;
  return node;
}

function onOneLine(node: Expression, locale: string): string {
  const tex = (part: Expression): string => expressionTex(part, { locale });
  if (node.kind !== 'conditional') return tex(node).replace(GAP_AFTER_NUMBER, '');
  return `${onOneLine(node.then, locale)}\\ (${tex(node.test)});\\ ${onOneLine(node.otherwise, locale)}`;
}
