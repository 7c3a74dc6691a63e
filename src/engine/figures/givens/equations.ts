import { compile } from '../../expressions/compile.js';
import { namesIn, nodesOf, type BinaryOperator, type Expression } from '../../expressions/syntax.js';
import { expressionTex } from '../../expressions/tex.js';
import { replaceNodes } from '../../marking/replace-nodes.js';
import type { Relation } from '../../mechanics/fields.js';
import { roundToFigures } from '../../quantities/format.js';
import { DEGREE, type Unit } from '../../quantities/unit.js';
import { DEGREES } from '../page/geometry.js';
import type { Givens } from './givens.js';
import { isRound } from './numbers.js';

const FIGURES = 6;
/** Parameters that are each built twice from the last would double a formula at every step. */
const MOST_NODES = 60;
/** The thin space in `4 x`, `π x` and `b (…)`, which a label is better without. */
const GAP_IN_PRODUCT = /(?<=\d|\\pi|\{[A-Za-z]\}) \\, (?=\{*([A-Za-z]\}|\\left|\\sqrt|\\pi|e\^))/g;

const isNumber = (node: Expression, value: number): boolean =>
  node.kind === 'number' && node.value === value && !node.unit;

/** Writes out the derived parameters that hide a letter: the value of k = h/b² would give h away, or be of no use. */
export function unfolded(node: Expression, givens: Givens): Expression {
  if (node.kind !== 'name') return withChildren(node, (child) => unfolded(child, givens));
  const parameter = givens.instance.problem.parameters.get(node.name);
  if (parameter?.kind !== 'derived' || givens.isLettered(node.name) || givens.stated.has(node.name)) return node;
  const inner = givens.unfoldings.get(node.name) ?? unfolded(parameter.formula.expression, givens);
  givens.unfoldings.set(node.name, inner);
  const isSmall = nodesOf(inner).length <= MOST_NODES;
  return isSmall && [...namesIn(inner)].some((name) => givens.isLettered(name)) ? inner : node;
}

const withChildren = (node: Expression, change: (child: Expression) => Expression): Expression =>
  replaceNodes(node, (own) => (own === node ? undefined : change(own)));

/**
 * An author's formula as a student should see it: with the variant's numbers in working units in place of parameters,
 * and with the arithmetic done wherever it comes out even. `letters` holds its variables, each with the letter to show.
 * Numbers that are added to it take `unit`.
 */
export function formulaTex(
  { formula, scope }: Relation,
  letters: ReadonlyMap<string, string>,
  givens: Givens,
  locale: string,
  unit?: Unit,
): string {
  const { parameters, units } = givens.instance.problem;
  const stays = (name: string): boolean =>
    letters.has(name) || givens.isLettered(name) || scope.get(name) === undefined;
  const isKnown = (node: Expression): boolean => ![...namesIn(node)].some(stays);
  const valueOf = (node: Expression): unknown => compile(node, units)(scope);
  const number = (value: number): Expression & { kind: 'number' } => ({
    kind: 'number',
    value: roundToFigures(value, FIGURES),
  });

  function fill(node: Expression): Expression {
    const value = isKnown(node) ? valueOf(node) : undefined;
    if (typeof value === 'number') {
      const own = node.kind === 'name' ? parameters.get(node.name) : node.kind === 'number' ? node : undefined;
      if (own?.unit?.isAngle) return { ...number(value / DEGREES), unit: DEGREE };
      // A length that is squared stays so, since the reader knows it from the figure.
      const isPower = node.kind === 'binary' && node.operator === '^' && node.left.kind === 'name';
      if (own || node.kind === 'name' || (isRound(value) && !isPower)) return number(value);
    }
    if (node.kind === 'name') return { ...node, name: letters.get(node.name) ?? node.name };
    if (node.kind === 'conditional' && isKnown(node.test)) return fill(valueOf(node.test) ? node.then : node.otherwise);
    const filled = withChildren(node, fill);
    return filled.kind === 'binary' ? tidied(filled) : filled;
  }

  for (const name of formula.names) if (!stays(name)) givens.shown.add(name);
  return onOneLine(inUnit(fill(unfolded(formula.expression, givens)), unit), locale);
}

function inUnit(node: Expression, unit: Unit | undefined): Expression {
  if (node.kind === 'number') return { ...node, unit: node.unit ?? unit };
  const isSum = node.kind === 'unary' || (node.kind === 'binary' && ['+', '-'].includes(node.operator));
  return isSum ? withChildren(node, (child) => inUnit(child, unit)) : node;
}

/** Drops the ones and zeros that putting in numbers may leave. */
function tidied(node: Expression & { kind: 'binary' }): Expression {
  const { operator, left, right } = node;
  if (left.kind === 'unary' && left.operator === '-' && operator === '/')
    return { ...left, operand: tidied({ ...node, left: left.operand }) };
  if (isNumber(right, 1) && ['*', '/', '^'].includes(operator)) return left;
  if (isNumber(right, 0) && ['+', '-'].includes(operator)) return left;
  if ((isNumber(left, 1) && operator === '*') || (isNumber(left, 0) && operator === '+')) return right;
  return node;
}

const OPPOSITES: Partial<Record<BinaryOperator, BinaryOperator>> = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' };

/** Each branch of a piecewise formula, with where it holds. */
function onOneLine(node: Expression, locale: string): string {
  const tex = (part: Expression): string => expressionTex(part, { locale });
  if (node.kind !== 'conditional') return tex(node).replace(GAP_IN_PRODUCT, '{}');
  const { test, then, otherwise } = node;
  const operator = test.kind === 'binary' && otherwise.kind !== 'conditional' ? OPPOSITES[test.operator] : undefined;
  const elsewhere = test.kind === 'binary' && operator ? `\\ [${tex({ ...test, operator })}]` : '';
  return `${onOneLine(then, locale)}\\ [${tex(test)}];\\ ${onOneLine(otherwise, locale)}${elsewhere}`;
}
