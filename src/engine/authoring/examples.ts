import { isCorrectText } from '../marking/judge.js';
import { isWithin } from '../marking/tolerance.js';
import { message, type Message } from '../messages/message.js';
import { attempt, Refusal } from '../messages/refusal.js';
import { suggest } from '../messages/suggest.js';
import { readSettings } from '../problems/parameters/bind.js';
import { ProblemError } from '../problems/problem-error.js';
import type { Answer, Example, Problem } from '../problems/problem.js';
import { draw } from '../problems/variants/draw.js';
import { formOf } from '../problems/variants/instance.js';
import type { Reference, Variant } from '../problems/variants/variant.js';
import { roundToFigures } from '../quantities/format.js';
import type { Finding } from './written-warnings.js';

type Expected = Example['expect'][string];

const DEFAULT_TOLERANCE = 0.005;

/** Where the problem's own examples disagree with its model. */
export function exampleErrors(problem: Problem): Finding[] {
  return problem.examples.flatMap((example, index) =>
    runExample(example, problem).map(({ path, message }) => ({ path: ['examples', index, ...path], message })),
  );
}

function runExample({ set, expect, tolerance = DEFAULT_TOLERANCE }: Example, problem: Problem): Finding[] {
  const settings = attempt(() => readSettings(problem, set));
  if (settings instanceof Refusal) return [{ path: ['set', ...settings.path], message: settings.reason }];
  let variant: Variant;
  try {
    variant = draw(problem, { seed: 'example', set });
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return error.issues.map((issue) => ({
      path: ['set'],
      message: message('example.unsolved', { reason: issue.message }),
    }));
  }
  const { answers } = formOf(problem, variant.parameters);
  const band = typeof tolerance === 'number' ? { relative: tolerance } : tolerance;
  const fault = (name: string, expected: Expected): Message | undefined => {
    const answer = answers.find((candidate) => candidate.name === name);
    const reference = answer && variant.references[name];
    if (!reference)
      return message('example.unknown', { name, suggestion: suggest(name, Object.keys(variant.references)) });
    if (holds(expected, { ...answer, tolerance: band, unitRequired: false }, reference)) return undefined;
    return message('example.wrong', { name, expected: show(expected), found: show(reference.value) });
  };
  return Object.entries(expect).flatMap(([name, expected]) => {
    const reason = fault(name, expected);
    return reason ? [{ path: ['expect', name], message: reason }] : [];
  });
}

function holds(expected: Expected, answer: Answer, reference: Reference): boolean {
  if (typeof expected === 'number') return isWithin(expected, reference, answer);
  if (typeof expected === 'boolean') return reference.value === answer.options?.[expected ? 0 : 1];
  if (typeof expected === 'string') return isCorrectText(expected, answer, reference);
  // A set is read as a student's would be, so that BA is AB.
  if (answer.kind === 'set') return isCorrectText(expected.join(', ') || 'none', answer, reference);
  return isWithin(expected.map(Number), reference, answer);
}

function show(value: Expected | Reference['value']): string {
  if (typeof value === 'object') return `[${value.map(show).join(', ')}]`;
  return String(typeof value === 'number' ? roundToFigures(value, 6) : value);
}
