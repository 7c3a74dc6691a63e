import { nodesOf } from '../../../expressions/syntax.js';
import { message } from '../../../messages/message.js';
import { withInputs } from '../../../problems/parameters/bind.js';
import type { Parameter } from '../../../problems/parameters/parameter.js';
import type { Form } from '../../../problems/problem.js';
import { versionsOf } from '../../../problems/texts.js';
import type { Instance } from '../../../problems/variants/instance.js';
import { LENGTH, sameDimension } from '../../../quantities/dimension.js';
import type { Mistake } from '../mistake.js';
import { feeding, solvedWith } from './parameters.js';

/** Such as "a radius of {{r}}" or "{{d}} in diameter", in English or Spanish. */
const STATED =
  /(?:radi(?:us|i|o)|di[aá]met(?:er|ro))s? (?:of |de |is |\$[^$]+\$ ?= ?)?\{\{ *([^ }]+)|([^ {]+) *\}\} (?:in|de) (?:radi|di[aá]m)/giu;

function statedRadii({ statement }: Form): string[] {
  return versionsOf(statement).flatMap((text) =>
    Array.from(text.matchAll(STATED), ([, after, before]) => after ?? before ?? ''),
  );
}

/** Lengths that give a radius in the model, that the statement calls one, or that are r or d in a formula with π. */
function radiiOf(instance: Instance): Parameter[] {
  const { problem, form } = instance;
  const round = form.answers
    .flatMap(({ formulas }) => formulas)
    .filter(({ expression }) => nodesOf(expression).some(({ kind }) => kind === 'pi'))
    .flatMap(({ names }) => [...names].filter((name) => /^[rd]/i.test(name)));
  const names = new Set([
    ...feeding(instance, ['radius', 'innerRadius']),
    ...withInputs(problem, [...round, ...statedRadii(form)]),
  ]);
  return [...problem.parameters.values()].filter(
    ({ name, kind, unit }) => kind === 'drawn' && names.has(name) && sameDimension(unit?.dimension ?? LENGTH, LENGTH),
  );
}

export const diameterAsRadius: Mistake<unknown> = {
  id: 'diameter-as-radius',
  likelihood: 'occasional',
  *ways(_, instance) {
    const radii = radiiOf(instance);
    for (const factor of [2, 0.5]) {
      const other = solvedWith(instance, radii, (radius) => factor * radius);
      if (other) yield { feedback: message('mistake.diameter'), results: other.results };
    }
  },
};
