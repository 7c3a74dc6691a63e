import { nearlyEqual } from '../expressions/arithmetic.js';
import { compile } from '../expressions/compile.js';
import { parseExpression } from '../expressions/parse.js';
import { childrenOf, nodesOf, type Expression } from '../expressions/syntax.js';
import { expressionTex } from '../expressions/tex.js';
import { roundToFigures } from '../quantities/format.js';
import { DEGREE } from '../quantities/unit.js';
import { SI } from '../quantities/working-units.js';

/** An expression in numbers, which is typeset and evaluated from the same tree. Its only names are symbols. */
export type Arithmetic = Expression;
export type Operand = number | Arithmetic;

const asNode = (operand: Operand): Arithmetic =>
  typeof operand === 'number' ? { kind: 'number', value: operand } : operand;

/** Rebuilds an expression from the leaves up. */
export function rewrite(node: Expression, change: (node: Expression) => Expression): Expression {
  const inner = (child: Expression): Expression => rewrite(child, change);
  if (node.kind === 'unary') return change({ ...node, operand: inner(node.operand) });
  if (node.kind === 'binary') return change({ ...node, left: inner(node.left), right: inner(node.right) });
  if (node.kind === 'call') return change({ ...node, args: node.args.map(inner) });
  if (node.kind !== 'conditional') return change(node);
  return change({ ...node, test: inner(node.test), then: inner(node.then), otherwise: inner(node.otherwise) });
}

const templates = new WeakMap<TemplateStringsArray, Expression>();

/** calc`${b} * ${h}^3 / 12`, in the syntax of problem files. Each operand stays whole, as if it were in brackets. */
export function calc(pieces: TemplateStringsArray, ...operands: Operand[]): Arithmetic {
  const template =
    templates.get(pieces) ?? parseExpression(pieces.reduce((text, piece, index) => `${text} _${index - 1} ${piece}`));
  templates.set(pieces, template);
  return rewrite(template, (node) =>
    node.kind === 'name' ? asNode(operands[Number(node.name.slice(1))] ?? NaN) : node,
  );
}

/** An angle, shown in degrees. */
export function degrees(radians: number): Arithmetic {
  return { kind: 'number', value: radians / DEGREE.factor, unit: DEGREE };
}

type Named = Extract<Expression, { kind: 'name' }> & { readonly value: Operand };

const isSymbol = (node: Expression): node is Named => node.kind === 'name' && 'value' in node;

/** A symbol that is shown as TeX, and counts as its value. */
export function named(tex: string, value: Operand): Named {
  return { kind: 'name', name: tex, value };
}

/** A symbol in an equation that is still to be solved, with the value that it will turn out to have. */
export const unknown = named;

/** The same term without its leading minus, if it has one. */
function unsigned(term: Arithmetic): Arithmetic | undefined {
  if (term.kind === 'number') return term.value < 0 ? { ...term, value: -term.value } : undefined;
  if (term.kind === 'unary') return term.operand;
  if (term.kind !== 'binary' || (term.operator !== '*' && term.operator !== '/')) return undefined;
  const left = unsigned(term.left);
  return left && { ...term, left };
}

/** a + b − c: terms that are plain zeros are left out, and those that start with a minus are subtracted. */
export function sumOf(operands: readonly Operand[]): Arithmetic {
  const [first = asNode(0), ...rest] = operands.filter((operand) => operand !== 0).map(asNode);
  const size = first.kind === 'binary' ? unsigned(first) : undefined;
  return rest.reduce<Arithmetic>(
    (left, term) => ({ kind: 'binary', operator: unsigned(term) ? '-' : '+', left, right: unsigned(term) ?? term }),
    size ? { kind: 'unary', operator: '-', operand: size } : first,
  );
}

/** The same, with each symbol replaced by its value. */
export function inNumbers(arithmetic: Arithmetic): Arithmetic {
  return rewrite(arithmetic, (node) => (isSymbol(node) ? asNode(node.value) : node));
}

export function evaluate(arithmetic: Arithmetic): number {
  return Number(compile(inNumbers(arithmetic), SI)(new Map()));
}

const FIGURES = 4;
/** A number as short as 12.125 is most likely one of the problem's own, and is shown whole. */
const EXACT_FIGURES = 5;
const MOST_FIGURES = 12;

/** A number as it is printed. */
export function shown(value: number, figures = FIGURES): number {
  const exact = roundToFigures(value, EXACT_FIGURES);
  return nearlyEqual(exact, value) ? exact : roundToFigures(value, figures);
}

/** How near arithmetic must come to `value`: within its last figure, or for a zero that of the largest term. */
export function leeway(arithmetic: Arithmetic, value: number): number {
  const sums = nodesOf(arithmetic).filter((node) => node.kind === 'binary' && '+-'.includes(node.operator));
  const terms = value === 0 ? sums.flatMap(childrenOf).map(evaluate) : [value];
  return 5e-4 * Math.max(0, ...terms.map(Math.abs));
}

/** The arithmetic as it is printed: with the fewest figures that still give its value on a student's calculator. */
export function printed(arithmetic: Arithmetic, value: number): Arithmetic {
  // A result that is shown whole, to a fifth figure, needs that figure from its working too.
  const isShownWhole = shown(value) !== roundToFigures(value, FIGURES);
  const allowed = leeway(arithmetic, value) / (isShownWhole ? 100 : 1);
  for (let figures = FIGURES; ; figures++) {
    const rounded = rewrite(arithmetic, (node) =>
      node.kind === 'number' ? { ...node, value: shown(node.value, figures) } : node,
    );
    if (figures === MOST_FIGURES || Math.abs(evaluate(rounded) - value) <= allowed) return rounded;
  }
}

export function arithmeticTex(arithmetic: Arithmetic, value: number, locale: string): string {
  return expressionTex(printed(arithmetic, value), { locale, figures: MOST_FIGURES, name: (tex) => tex });
}

const LARGEST_TERM = 2000;

/** The simple fraction that a positive number is, if it is one. */
export function asFraction(value: number, tolerance = 1e-10): [numerator: number, denominator: number] | undefined {
  for (let denominator = 1; denominator <= LARGEST_TERM; denominator++) {
    const numerator = Math.round(value * denominator);
    if (numerator > LARGEST_TERM) return undefined;
    if (numerator > 0 && Math.abs(numerator / denominator - value) <= tolerance * value)
      return [numerator, denominator];
  }
  return undefined;
}
