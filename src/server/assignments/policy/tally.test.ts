import { at, policyWith, termsWith } from '../../../../test/support/policy.js';
import { addAttempt, attemptsLeft, lateFactor, scoreOf } from './tally.js';

const DUE = at('2027-02-08T12:00Z');
const DAY = 86_400_000;

const attempt = (score, more = {}) => ({ round: 1, receivedAt: DUE, score, parts: [], ...more });
const tallyAfter = (settings, attempts) =>
  attempts.reduce((tally, next) => addAttempt(policyWith(settings), termsWith(), tally, next), undefined);
const scoreAfter = (settings, attempts) => scoreOf(tallyAfter(settings, attempts));

test('the best attempt counts, or the last', () => {
  const attempts = [attempt(0.25), attempt(1), attempt(0.5)];
  expect(scoreAfter({}, attempts)).toBe(1);
  expect(scoreAfter({ keep: 'last' }, attempts)).toBe(0.5);
});

test.each([
  [0, 1],
  [1, 0.7],
  [3, 0.1],
  [4, 0],
])('after %d wrong attempts at 30%% each, a right one earns %d', (wrong, expected) => {
  expect(scoreAfter({ attemptPenalty: 0.3 }, [...Array(wrong).fill(attempt(0)), attempt(1)])).toBeCloseTo(expected, 12);
});

test('attempts left count the extension, and stop at zero', () => {
  const left = (used) => attemptsLeft(policyWith({ maxAttempts: 2 }), termsWith({ extraAttempts: 1 }), used);
  expect([0, 2, 3, 4].map(left)).toEqual([3, 1, 0, 0]);
  expect(attemptsLeft(policyWith(), termsWith(), 1000)).toBeNull();
});

test('a new variant starts the attempts afresh and keeps the score', () => {
  const tally = tallyAfter({}, [attempt(0), attempt(1), attempt(0, { round: 2 })]);
  expect(tally).toMatchObject({ attempts: 1, isSolved: false, kept: 1 });
});

describe('late work', () => {
  const settings = { dueAt: DUE, closesAt: at(DUE, 30 * DAY), latePenalty: 0.1, latePenaltyPerDay: 0.2 };

  test.each([
    [0, 1],
    [1, 0.7],
    [DAY, 0.7],
    [DAY + 1, 0.5],
    [4 * DAY + 1, 0],
  ])('%d ms late keeps %d', (lateBy, expected) => {
    expect(lateFactor(policyWith(settings), termsWith(), at(DUE, lateBy))).toBeCloseTo(expected, 12);
  });

  test('is measured from the extension', () => {
    expect(lateFactor(policyWith(settings), termsWith({ extendedDueAt: at(DUE, DAY) }), at(DUE, DAY))).toBe(1);
  });

  test('does not displace better work that was on time', () => {
    const late = attempt(1, { receivedAt: at(DUE, 1) });
    expect(tallyAfter(settings, [attempt(0.8), late])).toMatchObject({ kept: 0.8, isLate: false });
    expect(tallyAfter(settings, [attempt(0.5), late])).toMatchObject({ kept: expect.closeTo(0.7), isLate: true });
  });
});

describe('guessing at a choice', () => {
  const guess = (options, isRight) =>
    attempt(+isRight, { parts: [{ name: 'mode', weight: 1, credit: +isRight, isWrong: !isRight, options }] });

  /** The mean score of trying options in turn, at most `tries` of them, over each place the right one may have. */
  function meanScore(settings, options, tries) {
    const scores = Array.from({ length: options }, (_, right) => {
      const guesses = Array.from({ length: Math.min(right + 1, tries) }, (_, turn) => guess(options, turn === right));
      return scoreAfter(settings, guesses);
    });
    return scores.reduce((sum, score) => sum + score) / options;
  }

  test.each([2, 3, 4, 7])(
    'among %d options, further tries gain nothing and a corrected guess earns nothing',
    (options) => {
      for (let tries = 1; tries <= options; tries++) {
        for (const keep of ['best', 'last']) {
          expect(meanScore({ keep }, options, tries)).toBeCloseTo(1 / options, 12);
          expect(meanScore({ keep, choiceScoring: 'corrected' }, options, tries)).toBeCloseTo(0, 12);
        }
      }
      expect(meanScore({ choiceScoring: 'any' }, options, options)).toBe(1);
    },
  );

  test('costs the other parts nothing', () => {
    const parts = (credit) => [{ name: 'mode', weight: 0.25, credit, isWrong: !credit, options: 2 }];
    expect(scoreAfter({}, [attempt(0, { parts: parts(0) }), attempt(1, { parts: parts(1) })])).toBe(0.75);
  });

  test('in an exam, a student may change their mind but not hedge', () => {
    const attempts = [guess(2, false), guess(2, true)];
    expect(scoreAfter({ mode: 'exam', choiceScoring: 'corrected' }, attempts)).toBe(1);
    expect(scoreAfter({ mode: 'exam', keep: 'best' }, attempts)).toBe(0);
  });
});
