import { namesIn } from '../expressions/syntax.js';
import { numberOf, type ValueType } from '../expressions/types.js';
import type { Answer } from '../problems/problem.js';
import type { Instance } from '../problems/variants/instance.js';
import { sampleFormula } from '../problems/variants/samples.js';
import { DIMENSIONLESS } from '../quantities/dimension.js';
import type { Variable } from './algebra/monomials.js';
import { recogniseFormula } from './algebra/recognise.js';
import type { Arithmetic } from './arithmetic.js';
import { settled, withSymbols } from './substitute.js';

/** Samples come in batches, each drawn afresh for its name. A longer formula takes more of them to recognise. */
const BATCHES = 4;

const asNumber = (type?: ValueType) => (type?.kind === 'number' ? type : numberOf(DIMENSIONLESS));

/** A symbolic answer in its own variables: as its author wrote it, or as the model's results show it to be. */
export function formulaFor(answer: Answer, instance: Instance): Arithmetic | undefined {
  const { form, results } = instance;
  const { variables: names = [], formulas } = answer;
  const written = settled(formulas[0].expression, instance);
  if ([...namesIn(written)].every((name) => names.includes(name))) return withSymbols(written, instance);
  const variables = names.map((name): Variable => {
    const { dimension, isAngle = false } = asNumber(form.environment.typeOf(name));
    return { name, value: Number(results.get(name)), dimension, isAngle };
  });
  const samples = Array.from({ length: BATCHES }, (_, batch) =>
    sampleFormula({ ...answer, name: `${answer.name} ${batch}` }, instance),
  );
  // Variables that must stay on their grids repeat, and a repeated sample proves nothing.
  const distinct = new Map(samples.flat().map((sample) => [sample.at.join(), sample]));
  return recogniseFormula(variables, [...distinct.values()], asNumber(formulas[0].type).dimension);
}
