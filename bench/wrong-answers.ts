import assert from 'node:assert';
import { readdirSync } from 'node:fs';
import { parse } from 'node:path';
import { engine } from './built-engine.js';
import type { Figures } from './figures.js';
import { fixture, readFixture } from './problems.js';
import { inTurns, median, microsecondsPerCall } from './timing.js';

interface Slip {
  case: string;
  set?: Record<string, number | string>;
  typed: Record<string, string>;
  answer: string;
  status?: string;
}

interface Marking {
  name: string;
  mark: () => unknown;
  wrongAnswers: number;
}

/** A round's time is shared among the markings, so that a few are as warm as a running server's. */
const ROUND_MS = 1000;

/** As the server does it: the worker has stored the mistakes' values, and each submission reads the variant afresh. */
function prepare(name: string, set: Slip['set'] = {}) {
  const problem = engine.loadProblem(readFixture('cases', `${name}.yaml`));
  const variant = engine.withMistakes(problem, engine.drawVariant(problem, { seed: '1', set }));
  const stored = JSON.stringify(variant);
  const mark = (typed: Slip['typed']) => engine.markAnswers(problem, JSON.parse(stored), typed, { locale: 'en' });
  return { variant, mark };
}

function slip({ case: name, set, typed, answer, status = 'incorrect' }: Slip): Marking {
  const { mark } = prepare(name, set);
  assert.equal(mark(typed).answers[answer]?.status, status);
  return { name: `${name} ${answer}`, mark: () => mark(typed), wrongAnswers: 1 };
}

/** Every number is wrong by a factor of its own, so each is tried in vain against every mistake and carried error. */
function guesses(name: string): Marking {
  const { variant, mark } = prepare(name);
  const numbers = Object.entries(variant.references).flatMap(([answer, { value, samples }], index) =>
    typeof value === 'number' && !samples ? [[answer, (value * (1.37 + 0.11 * index)).toPrecision(4)]] : [],
  );
  const typed = Object.fromEntries(numbers);
  const wrong = Object.values(mark(typed).answers).filter(({ status }) => ['incorrect', 'carried'].includes(status));
  return { name, mark: () => mark(typed), wrongAnswers: wrong.length };
}

/** Milliseconds for each wrong answer, in the marking where that is most. */
async function slowest(markings: Marking[]): Promise<number> {
  const samplers = markings.map(
    ({ mark }, index) => [index, microsecondsPerCall(mark, ROUND_MS / markings.length)] as const,
  );
  const samples = await inTurns(9, Object.fromEntries(samplers));
  const times = markings.map(({ wrongAnswers }, index) => median(samples[index]!) / 1000 / wrongAnswers);
  const longest = Math.max(...times);
  console.error(`  slowest of ${markings.length}: ${markings[times.indexOf(longest)]?.name}`);
  return longest;
}

export async function measureWrongAnswers(): Promise<Figures> {
  const slips: Slip[] = JSON.parse(readFixture('mistakes.json'));
  const guessed = readdirSync(fixture('cases')).map((file) => guesses(parse(file).name));
  return {
    mistakeMilliseconds: await slowest(slips.filter(({ status }) => status !== 'carried').map(slip)),
    carriedMilliseconds: await slowest(slips.filter(({ status }) => status === 'carried').map(slip)),
    guessMilliseconds: await slowest(guessed.filter(({ wrongAnswers }) => wrongAnswers > 0)),
  };
}
