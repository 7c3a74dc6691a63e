import { attempt, Refusal } from '../../messages/refusal.js';
import { bind } from '../../problems/parameters/bind.js';
import type { Answer, Form } from '../../problems/problem.js';
import { candidates } from '../../problems/variants/candidates.js';
import type { Instance } from '../../problems/variants/instance.js';
import { seededRandom } from '../../problems/variants/random.js';
import { answerValue, answerValues } from '../../problems/variants/references.js';
import type { Solved } from '../../problems/variants/trial.js';
import { isWithin } from '../tolerance.js';
import { authoredId } from './authored.js';
import { solvedWith } from './general/parameters.js';
import { isSame, mistakesOf, outcomesOf, type Outcome } from './outcomes.js';

/** A mistake that would be marked right. */
export interface Collision {
  readonly answer: string;
  /** Its id. */
  readonly mistake: string;
}

/** Avoiding the variants where a mistake gives the right verdict would make the verdict the same for everyone. */
const MEASURED: readonly Answer['kind'][] = ['number', 'memberForce', 'angle', 'vector'];

/** The common mistakes, and the author's, that land inside an answer's tolerance in this draw. */
export function collisionsOf({ instance, values }: Solved): Collision[] {
  const found = new Map<string, Collision>();
  const add = (answer: Answer, mistake: string): unknown =>
    found.set(keyOf(answer, mistake), { answer: answer.name, mistake });
  for (const { answer, mistake, value } of commonOutcomes(instance)) {
    const right = values.get(answer.name) ?? NaN;
    if (!isWithin(value, { value: right, scale: 0 }, answer)) continue;
    if (!isSame(value, right, answer) || bearingOn(instance).has(keyOf(answer, mistake.id))) add(answer, mistake.id);
  }
  for (const answer of measuredAnswers(instance)) {
    answer.mistakes.forEach((mistake, index) => {
      const value = attempt(() => answerValue(answer, instance.results, mistake.formulas));
      const reference = { value: values.get(answer.name) ?? NaN, scale: 0 };
      if (!(value instanceof Refusal) && isWithin(value, reference, answer)) add(answer, authoredId(mistake, index));
    });
  }
  return [...found.values()];
}

export function countCollisions(solved: Solved): number {
  return collisionsOf(solved).length;
}

const keyOf = ({ name }: Answer, mistake: string): string => `${name} ${mistake}`;

const measuredAnswers = ({ form }: Instance): Answer[] => form.answers.filter(({ kind }) => MEASURED.includes(kind));

function commonOutcomes(instance: Instance): Outcome[] {
  const common = mistakesOf(instance).filter(({ likelihood }) => likelihood === 'common');
  return outcomesOf(common, measuredAnswers(instance), instance);
}

const bearings = new WeakMap<Form, ReadonlySet<string>>();

/**
 * The mistakes that change each answer, as a rule. One that gives exactly the right value may do so by an accident
 * of the numbers (45°), or because it has no bearing there (symmetry; tipping ignored where the block slides). A few
 * draws with their parameters nudged off the grid tell the two apart.
 */
function bearingOn(instance: Instance): ReadonlySet<string> {
  let bearing = bearings.get(instance.form);
  if (!bearing) {
    const [changed, unchanged] = [new Set<string>(), new Set<string>()];
    for (const { instance: probe, values } of probesOf(instance)) {
      for (const { answer, mistake, value } of commonOutcomes(probe)) {
        (isSame(value, values.get(answer.name) ?? NaN, answer) ? unchanged : changed).add(keyOf(answer, mistake.id));
      }
    }
    bearing = new Set([...changed].filter((key) => !unchanged.has(key)));
    bearings.set(instance.form, bearing);
  }
  return bearing;
}

const PROBES = 4;
const MOST_TRIES = 40;
const NUDGE = 0.05;

/** They depend on the form alone, so that a seed gives the same variant whichever was drawn before it. */
function* probesOf({ problem, form }: Instance): Generator<Solved> {
  const random = seededRandom('probe');
  const nudged = [...problem.parameters.values()].filter(
    ({ name, kind, unit }) => kind === 'drawn' && unit && !form.shapedBy.has(name),
  );
  let [tries, found] = [0, 0];
  for (const drawn of candidates(problem, 'probe')) {
    if (found === PROBES || tries++ === MOST_TRIES) return;
    const binding = attempt(() => bind(problem, drawn));
    if (binding instanceof Refusal) continue;
    const instance = solvedWith(
      { problem, form, ...binding },
      nudged,
      (value) => value * (1 + NUDGE * (random() - 0.5)),
    );
    const values = instance && attempt(() => answerValues(instance));
    if (!instance || !values || values instanceof Refusal) continue;
    found++;
    yield { instance, values };
  }
}
