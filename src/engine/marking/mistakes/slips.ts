import { nodesOf } from '../../expressions/syntax.js';
import { message, type MessageKey } from '../../messages/message.js';
import type { Answer, Problem } from '../../problems/problem.js';
import type { ReferenceValue } from '../../problems/variants/variant.js';
import { DEGREE, isCustomary, type Unit } from '../../quantities/unit.js';
import { componentsOf, isWithin, lengthOf, placeOf, roundToPlace } from '../tolerance.js';
import type { Suspect } from './suspect.js';

type Components = readonly number[];

/** A wrong answer beside the right one, each as a list of components. */
interface Miss {
  readonly given: Components;
  readonly right: Components;
  readonly answer: Answer;
  readonly problem: Problem;
}

/** A mistake that shows in the answer itself, so that finding it takes no solving. */
interface Slip extends Pick<Suspect, 'id' | 'likelihood'> {
  readonly feedback: MessageKey;
  values(miss: Miss): Components[];
}

const times = (values: Components, factor: number): number[] => values.map((value) => value * factor);

function signsFlipped({ right }: Miss): Components[] {
  const singly = right.map((_, flipped) => right.map((value, index) => (index === flipped ? -value : value)));
  return right.length === 1 ? singly : [times(right, -1), ...singly];
}

/** The nearest power of ten, and of twelve where feet and inches are in use. */
function rescaled({ given, right, answer: { unit, kind }, problem }: Miss): Components[] {
  if (unit?.isAngle || kind === 'symbolic') return [];
  const hasFeet = unit !== undefined && (isCustomary(unit) || isCustomary(problem.units.length));
  const logarithm = Math.log(lengthOf(given) / lengthOf(right));
  return (hasFeet ? [10, 12] : [10]).flatMap((base) => {
    const power = Math.round(logarithm / Math.log(base));
    return power !== 0 && Math.abs(power) <= (base === 10 ? 12 : 4) ? [times(right, base ** power)] : [];
  });
}

/** An acute angle from the wrong pair of sides, or measured from the other axis. */
function complemented({ right: [angle = NaN], answer: { unit } }: Miss): Components[] {
  const rightAngle = unit?.isAngle ? Math.PI / 2 / unit.factor : 0;
  return angle > 0 && angle < rightAngle ? [[rightAngle - angle]] : [];
}

/** The g of the textbooks that use this unit. */
export const gravityIn = (unit: Unit | undefined): number => (isCustomary(unit) ? 32.2 : 9.81);

/** Only a problem that gives masses and asks for a force, or the reverse, leaves room for it. */
function gravityMisplaced({ right, answer: { unit, formulas }, problem }: Miss): Components[] {
  const { force = 0, mass = 0 } = unit?.dimension ?? {};
  const literals = formulas.flatMap(({ expression }) =>
    nodesOf(expression).flatMap((node) => (node.kind === 'number' ? node : [])),
  );
  const stated = [...problem.parameters.values(), ...literals].flatMap((one) => one.unit ?? []);
  const given = stated.map(({ dimension }) => dimension);
  const hasMasses = given.some((dimension) => dimension.mass !== 0) || formulas.some(({ names }) => names.has('mass'));
  if (force === 1 && hasMasses) return [times(right, 1 / gravityIn(unit))];
  // A mass in pounds is a weight to one who works in slugs.
  const hasPounds = [problem.units.mass, ...stated].some(({ symbol }) => symbol.includes('lbm'));
  const hasWeights = given.some((dimension) => dimension.force !== 0) || (hasPounds && unit?.symbol.includes('slug'));
  return mass === 1 && hasWeights ? [times(right, gravityIn(unit))] : [];
}

const SLIPS: readonly Slip[] = [
  {
    id: 'sense',
    likelihood: 'common',
    feedback: 'mistake.sense',
    values: (miss) => (miss.answer.kind === 'memberForce' ? signsFlipped(miss) : []),
  },
  {
    id: 'sign',
    likelihood: 'common',
    feedback: 'mistake.sign',
    values: (miss) => (miss.answer.kind === 'memberForce' ? [] : signsFlipped(miss)),
  },
  { id: 'mass-for-weight', likelihood: 'common', feedback: 'mistake.massForWeight', values: gravityMisplaced },
  { id: 'unit-scale', likelihood: 'occasional', feedback: 'mistake.unitScale', values: rescaled },
  {
    // An inverse function gives this on a calculator that is set to radians.
    id: 'radian-mode',
    likelihood: 'occasional',
    feedback: 'mistake.angleUnit',
    values: ({ right, answer }) => (answer.unit?.isAngle ? [times(right, DEGREE.factor)] : []),
  },
  {
    id: 'unit-scale',
    likelihood: 'occasional',
    feedback: 'mistake.angleUnit',
    values: ({ right, answer }) => (answer.unit?.isAngle ? [times(right, 1 / DEGREE.factor)] : []),
  },
  { id: 'sine-cosine-swapped', likelihood: 'rare', feedback: 'mistake.sineCosine', values: complemented },
  {
    id: 'axes-swapped',
    likelihood: 'occasional',
    feedback: 'mistake.componentsSwapped',
    values: ({ right }) => (right.length === 2 ? [right.toReversed()] : []),
  },
];

/** The slips that could explain a wrong number or vector. */
export function slipsFor(given: ReferenceValue, right: ReferenceValue, answer: Answer, problem: Problem): Suspect[] {
  const miss = { given: componentsOf(given), right: componentsOf(right), answer, problem };
  if (lengthOf(miss.right) === 0) return [];
  return SLIPS.flatMap((slip) =>
    slip.values(miss).map((values) => ({
      id: slip.id,
      likelihood: slip.likelihood,
      feedback: message(slip.feedback),
      value: typeof right === 'number' ? (values[0] ?? NaN) : values,
    })),
  );
}

/** How far out rounding along the way may leave an answer. */
const DRIFT = 0.03;

/** Whether a wrong answer is nearly right, or is the right one to two figures. */
export function isRoundingError(given: ReferenceValue, right: ReferenceValue, { kind, period }: Answer): boolean {
  const components = componentsOf(right);
  if (kind === 'symbolic' || lengthOf(components) === 0) return false;
  if (isWithin(given, { value: right }, { tolerance: { relative: DRIFT }, period })) return true;
  const coarse = components.map((value) => roundToPlace(value, placeOf(Math.abs(value), { sigFigs: 2 })));
  return isWithin(componentsOf(given), { value: coarse }, { tolerance: { relative: 0 } });
}
