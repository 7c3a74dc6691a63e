import { formatReference } from '../marking/format-reference.js';
import { collisionsOf, type Collision } from '../marking/mistakes/collisions.js';
import { isWithin } from '../marking/tolerance.js';
import { message } from '../messages/message.js';
import { usedIn } from '../problems/forms/used-parameters.js';
import { withInputs } from '../problems/parameters/bind.js';
import type { Form, Problem } from '../problems/problem.js';
import { ENDLESS_FIGURES, isEndless } from '../problems/texts.js';
import type { Solved } from '../problems/variants/trial.js';
import type { ReferenceValue } from '../problems/variants/variant.js';
import { roundToFigures } from '../quantities/format.js';
import { valuesByAnswer, type SeenAnswer, type SweptDraws } from './sweep.js';
import type { Finding } from './written-warnings.js';

/** One value that is right in this share of the variants is worth passing round a class. */
const SHARED_ANSWER = 0.95;

/** Drawing again hides unsound draws from students, but this many suggest a fault in the model. */
const MANY_UNSOUND = 0.25;

const GUESSES = 20;
const DRAWS_FOR_MISTAKES = 40;

/** What the sweep shows to be weak about a problem's variants. */
export function variantWarnings(problem: Problem, { sweep, kept }: SweptDraws, forms: readonly Form[]): Finding[] {
  const unsound = sweep.rejections.filter(({ cause }) => cause === 'unsound');
  const share = unsound.reduce((sum, rejection) => sum + rejection.share, 0);
  const [example] = share > MANY_UNSOUND ? unsound : [];
  return [
    ...[...valuesByAnswer(kept).values()].flatMap(constantAnswer),
    ...lastingCollisions(kept),
    ...unusedParameters(problem, forms),
    ...longValues(problem, kept),
    ...(example
      ? [
          {
            path: example.path,
            message: message('warning.unsound', { percent: Math.round(100 * share), reason: example.message }),
          },
        ]
      : []),
  ];
}

/** An answer that a student could take from a classmate. A formula is meant to be the same for all. */
function constantAnswer({ answer, values }: SeenAnswer): Finding[] {
  if (answer.kind === 'symbolic' || values.length < 2) return [];
  const shareOf = (guess: ReferenceValue): number =>
    values.filter((value) => isWithin(guess, { value }, answer)).length / values.length;
  const guess = values.slice(0, GUESSES).find((value) => shareOf(value) >= SHARED_ANSWER);
  if (guess === undefined) return [];
  const value = formatReference(answer, { value: guess }, 'en');
  const percent = Math.round(100 * shareOf(guess));
  return [
    { path: ['answers', answer.name], message: message('warning.constant', { name: answer.name, value, percent }) },
  ];
}

/** The mistakes that drawing again cannot keep from being marked right. */
function lastingCollisions(draws: readonly Solved[]): Finding[] {
  let lasting: Collision[] | undefined;
  for (const solved of draws.slice(0, DRAWS_FOR_MISTAKES)) {
    const own = collisionsOf(solved);
    lasting = lasting?.filter((a) => own.some((b) => a.answer === b.answer && a.mistake === b.mistake)) ?? own;
    if (lasting.length === 0) break;
  }
  return (lasting ?? []).map(({ answer, mistake }) => ({
    path: ['answers', answer],
    message: message('warning.mistake', { name: answer, id: mistake }),
  }));
}

function unusedParameters(problem: Problem, forms: readonly Form[]): Finding[] {
  const mentioned = forms.flatMap((form) => [
    ...usedIn(problem, form),
    ...[...problem.conditions, ...form.conditions].flatMap(({ formula }) => [...formula.names]),
  ]);
  const used = withInputs(problem, mentioned);
  return [...problem.parameters.keys()]
    .filter((name) => !used.has(name))
    .map((name) => ({ path: ['parameters', name], message: message('warning.unused', { name }) }));
}

function longValues(problem: Problem, draws: readonly Solved[]): Finding[] {
  return [...problem.parameters.values()].flatMap((parameter) => {
    if (parameter.kind !== 'derived' || !parameter.isShown) return [];
    const { name } = parameter;
    const long = draws
      .map(({ instance }) => instance.parameters[name])
      .find((shown): shown is number => typeof shown === 'number' && isEndless(parameter, shown));
    if (long === undefined) return [];
    const value = roundToFigures(long, ENDLESS_FIGURES);
    return [{ path: ['parameters', name], message: message('warning.longValue', { name, value }) }];
  });
}
