import { finiteValue } from '../../expressions/formula.js';
import { attempt, Refusal } from '../../messages/refusal.js';
import { firstBroken } from '../forms/conditions.js';
import { bind, drawnValues, withInputs } from '../parameters/bind.js';
import type { Parameter, ParameterValue } from '../parameters/parameter.js';
import type { Answer } from '../problem.js';
import { solveBinding, type Instance } from './instance.js';
import { randomIndex, seededRandom, type Random } from './random.js';
import type { Sample } from './variant.js';

const SAMPLES = 16;
const TRIES = 5 * SAMPLES;

/** A range is at least this wide, as the ratio of its ends, or a variable could hardly be told from a constant. */
const LEAST_SPREAD = 1.5;

type Mover = (parameter: Parameter, value: number, random: Random) => ParameterValue;

/**
 * Solves the problem again with the answer's variables moved off their grids, and the other parameters as the student
 * sees them. Samples keep to `require`, to the variant's form and to the way that it fails (slip or tip), since a
 * formula holds only there.
 */
export function sampleFormula(answer: Answer, instance: Instance): Sample[] {
  const { problem, parameters } = instance;
  const variables = answer.variables ?? [];
  // A derived variable follows the variables that it is derived from; with none, it moves by itself.
  const moved = variables
    .filter((name) => ![...withInputs(problem, [name])].some((input) => input !== name && variables.includes(input)))
    .flatMap((name) => problem.parameters.get(name) ?? []);
  const random = seededRandom(answer.name);
  const samples: Sample[] = [];
  for (const move of [offGrid, wholeIfWhole, onGrid]) {
    for (let tries = 0; tries < TRIES && samples.length < SAMPLES; tries++) {
      const values = drawnValues(problem, parameters);
      for (const parameter of moved)
        values[parameter.name] = move(parameter, Number(parameters[parameter.name]), random);
      const sample = attempt(() => sampleAt(values, answer, instance));
      if (sample && !(sample instanceof Refusal)) samples.push(sample);
    }
  }
  return samples.length > 0 ? samples : [measure(answer, instance)];
}

function sampleAt(values: Record<string, ParameterValue>, answer: Answer, own: Instance): Sample | undefined {
  const { problem, form } = own;
  for (const name of form.shapedBy) {
    if (!answer.variables?.includes(name)) values[name] = own.parameters[name] ?? NaN;
  }
  const binding = bind(problem, values, false);
  if (firstBroken(problem.conditions, binding.scope)) return undefined;
  if (!problem.hasForm(binding.scope, form)) return undefined;
  const other = solveBinding(problem, binding);
  const { names } = answer.formulas[0];
  const isAlike = other.solution?.regime?.(names) === own.solution?.regime?.(names);
  return isAlike && !firstBroken(form.conditions, other.results) ? measure(answer, other) : undefined;
}

function measure({ variables = [], formulas: [formula] }: Answer, { results }: Instance): Sample {
  return { at: variables.map((name) => Number(results.get(name))), value: Number(finiteValue(formula, results)) };
}

const offGrid: Mover = (parameter, value, random) => {
  const [least, greatest] = (parameter.kind === 'drawn' && parameter.range) || [value, value];
  const middle = (least + greatest) / 2;
  const reach = Math.max((greatest - least) / 2, (Math.abs(middle) * (LEAST_SPREAD - 1)) / (LEAST_SPREAD + 1));
  return middle + reach * (2 * random() - 1);
};

const onGrid: Mover = (parameter, value, random) =>
  parameter.kind === 'drawn' ? parameter.valueAt(randomIndex(random, parameter.count)) : value;

/** A count, such as turns or panels, cannot leave its grid. */
const wholeIfWhole: Mover = (parameter, value, random) =>
  (!parameter.unit && Number.isInteger(value) ? onGrid : offGrid)(parameter, value, random);
