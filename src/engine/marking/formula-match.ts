import { compile } from '../expressions/compile.js';
import { nodesOf, type Expression } from '../expressions/syntax.js';
import type { Answer } from '../problems/problem.js';
import type { Sample } from '../problems/variants/variant.js';
import { SI } from '../quantities/working-units.js';
import { replaceNodes } from './replace-nodes.js';
import { isWithin, placeOf } from './tolerance.js';

/** A formula that follows the samples this closely is the same formula, if worked with `22/7` or the like. */
const SAME = 1e-3;

/** How far a typed coefficient may be out, in units of its last figure: 0.666 is two thirds cut short. */
const LAST_FIGURE = 0.7;

type Literal = Expression & { kind: 'number' };

/** A typed formula at each sample. Its only units are those of angles, so any working units will do. */
export function valuesAt(formula: Expression, { variables = [] }: Answer, samples: readonly Sample[]): number[] {
  const evaluate = compile(formula, SI);
  return samples.map(({ at }) => Number(evaluate({ get: (name) => at[variables.indexOf(name)] })));
}

/**
 * Whether a formula gives the sampled values. The answer's tolerance would let through a formula that lacks a small
 * term, so it applies only to a constant factor; otherwise no more is allowed than rounded coefficients explain.
 */
export function fitsSamples(formula: Expression, answer: Answer, samples: readonly Sample[]): boolean {
  const values = valuesAt(formula, answer, samples);
  if (samples.length === 0 || !values.every(Number.isFinite)) return false;
  const floor = 1e-9 * Math.max(...samples.map(({ value }) => Math.abs(value)));
  const excesses = samples.map(
    ({ value }, index) => Math.abs((values[index] ?? NaN) - value) - SAME * Math.abs(value) - floor,
  );
  if (excesses.every((excess) => excess <= 0) || differsByNearOne(values, answer, samples)) return true;
  const slack = roundingSlack(formula, values, answer, samples);
  return excesses.every((excess, index) => excess <= (slack[index] ?? 0));
}

function differsByNearOne(values: readonly number[], answer: Answer, samples: readonly Sample[]): boolean {
  const ratios = samples.map(({ value }, index) => (values[index] ?? NaN) / value);
  const isClose = ({ value }: Sample, index: number): boolean =>
    isWithin((values[index] ?? NaN) / answer.unitSize, { value: value / answer.unitSize }, answer);
  return Math.max(...ratios) - Math.min(...ratios) < 1e-6 && samples.every(isClose);
}

const MOST_ROUNDED = 8;

/** The most that the formula moves at each sample when its rounded-looking numbers move in their last figure. */
function roundingSlack(
  formula: Expression,
  values: readonly number[],
  answer: Answer,
  samples: readonly Sample[],
): number[] {
  const rounded = nodesOf(formula).filter(
    (node): node is Literal => node.kind === 'number' && (!Number.isInteger(node.value) || node.value > 100),
  );
  const moved = rounded.slice(0, MOST_ROUNDED).map((literal) => {
    const sigFigs = Math.max(3, literal.value.toExponential().replace(/\.|e.*/g, '').length);
    const nudged = { ...literal, value: literal.value + LAST_FIGURE * placeOf(literal.value, { sigFigs }) };
    return valuesAt(
      replaceNodes(formula, (node) => (node === literal ? nudged : undefined)),
      answer,
      samples,
    );
  });
  // A difference of large numbers must not buy a wide band.
  return values.map((value, index) => {
    const slack = moved.reduce((sum, others) => sum + Math.abs((others[index] ?? NaN) - value), 0);
    return Math.min(slack, 0.02 * Math.abs(value));
  });
}
