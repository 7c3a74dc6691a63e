import { compile, type Evaluator } from '../../expressions/compile.js';
import type { Formula } from '../../expressions/formula.js';
import { namesIn, nodesOf, type Expression } from '../../expressions/syntax.js';
import { message } from '../../messages/message.js';
import { Refusal, type Path } from '../../messages/refusal.js';
import { roundToFigures } from '../../quantities/format.js';
import type { WorkingUnits } from '../../quantities/working-units.js';
import type { Curve } from '../fields.js';
import type { Interval } from './quadrature.js';
import { signChanges, type RealFunction } from './search.js';
import { pairs, partition } from './sums.js';

/** How finely a curve is searched for crossings and peaks. */
export const CURVE_SAMPLES = 64;
const MOST_SPANS = 64;
/** An exponential is nothing below this, so a peak such as exp(−x²) lies between the places where it is reached. */
const VANISHING_EXPONENT = -30;

export const isConstant = ({ formula, variable }: Curve): boolean => !formula.names.has(variable);

const difference = (left: Expression, right: Expression): Expression => ({
  kind: 'binary',
  operator: '-',
  left,
  right,
});

function halfTurns(name: 'sin' | 'cos', right: Expression): Expression {
  return { kind: 'call', name, args: [{ kind: 'binary', operator: '*', left: { kind: 'pi' }, right }] };
}

const isWhole = (node: Expression): boolean => node.kind === 'number' && Number.isInteger(node.value);

/** Expressions that change sign wherever this node may have a kink, a cusp, a jump, a pole or a narrow peak. */
function switchesOf(node: Expression): readonly Expression[] {
  if (node.kind === 'binary' && node.operator === '/') return [node.right];
  if (node.kind === 'binary' && node.operator === '^') return isWhole(node.right) ? [] : [node.left];
  if (node.kind === 'binary') return /[<>]/.test(node.operator) ? [difference(node.left, node.right)] : [];
  if (node.kind !== 'call') return [];
  const { name, args } = node;
  if (name === 'exp') return args.map((arg) => difference(arg, { kind: 'number', value: VANISHING_EXPONENT }));
  if (name === 'abs' || name === 'sqrt') return args;
  if (name === 'min' || name === 'max') return args.flatMap((a, i) => args.slice(i + 1).map((b) => difference(a, b)));
  if (name === 'floor' || name === 'ceil') return args.map((arg) => halfTurns('sin', arg));
  return name === 'round' ? args.slice(0, 1).map((arg) => halfTurns('cos', arg)) : [];
}

const compiledSwitches = new WeakMap<Formula, Evaluator[]>();

function breaksOf({ formula, variable, scope }: Curve, { from, to }: Interval, units: WorkingUnits): number[] {
  const switches =
    compiledSwitches.get(formula) ??
    nodesOf(formula.expression)
      .flatMap(switchesOf)
      .filter((expression) => namesIn(expression).has(variable))
      .slice(0, MOST_SPANS)
      .map((expression) => compile(expression, units));
  compiledSwitches.set(formula, switches);
  return switches.flatMap((evaluate) => {
    const at: RealFunction = (position) =>
      Number(evaluate({ get: (name) => (name === variable ? position : scope.get(name)) }));
    return signChanges(at, from, to, CURVE_SAMPLES);
  });
}

/**
 * Cuts an interval wherever one of the curves changes from one formula to another. The places are read from the
 * formulas, since quadrature alone can step over a jump or a narrow piece without noticing.
 */
export function smoothSpans(curves: readonly Curve[], interval: Interval, units: WorkingUnits): Interval[] {
  const breaks = curves.flatMap((curve) => breaksOf(curve, interval, units));
  const stops = partition(interval.from, interval.to, breaks);
  return fewPieces(pairs(stops).map(([from, to]) => ({ from, to })));
}

/** Each piece is integrated on its own, so their number bounds the work. */
export function fewPieces<Piece>(pieces: Piece[]): Piece[] {
  if (pieces.length <= MOST_SPANS) return pieces;
  throw new Refusal(message('curve.tooManyPieces', { most: MOST_SPANS }));
}

/** The curve as a function that refuses to give anything but a finite number. */
export function finiteCurve({ at, formula, variable }: Curve, path: Path): RealFunction {
  return (position) => {
    const value = at(position);
    if (Number.isFinite(value)) return value;
    const values = { source: formula.source, variable, at: roundToFigures(position, 4) };
    throw new Refusal(message(Number.isNaN(value) ? 'curve.undefined' : 'curve.infinite', values), path);
  };
}

/** The curve on one smooth span. At each end it takes the value that it approaches from inside, as at a jump. */
export function branchOf(curve: Curve, { from, to }: Interval, path: Path): RealFunction {
  const at = finiteCurve(curve, path);
  const nudge = Math.min(1e-11 * Math.max(Math.abs(from), Math.abs(to)), (to - from) / 1000);
  const limit = (end: number, inward: number): number => {
    const near = at(end + inward);
    if (Number.isNaN(curve.at(end))) return near;
    // A curve that leaps to its end value has all but stopped changing just before it; a vertical tangent has not.
    const leap = Math.abs(at(end) - near);
    return leap > 1000 * Math.abs(near - at(end + 2 * inward)) ? near : at(end);
  };
  const [first, last] = [limit(from, nudge), limit(to, -nudge)];
  return (position) => (position <= from ? first : position >= to ? last : at(position));
}
