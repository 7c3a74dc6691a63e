import { at, policyWith, termsWith } from '../../../../test/support/policy.js';
import { hintsShown, showsMarks, showsProblems, showsSolution } from './disclosure.js';
import { HINT_RELEASES, SOLUTION_RELEASES } from './policy.js';
import { NO_ATTEMPTS } from './tally.js';

const DUE = at('2027-02-08T12:00Z');
const LATER = at('2027-02-20T12:00Z');
const tried = (attempts, isSolved = false) => ({ ...NO_ATTEMPTS, attempts, isSolved });

test('no setting shows anything of an exam before its release', () => {
  for (const solutions of SOLUTION_RELEASES) {
    for (const hints of HINT_RELEASES) {
      const policy = policyWith({ mode: 'exam', dueAt: DUE, maxAttempts: 1, solutions, hints });
      expect(showsMarks(policy, termsWith(), LATER)).toBe(false);
      expect(hintsShown(policy, termsWith(), tried(1, true), LATER)).toBe(0);
      expect(showsSolution(policy, termsWith(), tried(1, true), LATER)).toBe(false);
    }
  }
});

test('a released exam stays hidden from someone who is still sitting it', () => {
  const policy = policyWith({ mode: 'exam', releasedAt: DUE });
  expect(showsMarks(policy, termsWith(), DUE)).toBe(true);
  expect(showsMarks(policy, termsWith({ extendedDueAt: LATER }), LATER)).toBe(false);
  expect(showsMarks(policy, termsWith({ extendedDueAt: LATER }), at(LATER, 1))).toBe(true);
});

test('problems show from the opening, and in timed work only to those who started', () => {
  expect(showsProblems(policyWith({ opensAt: DUE }), termsWith(), at(DUE, -1))).toBe(false);
  expect(showsProblems(policyWith({ opensAt: DUE }), termsWith(), DUE)).toBe(true);
  expect(showsProblems(policyWith({ dueAt: DUE, timeLimitMinutes: 5 }), termsWith(), LATER)).toBe(false);
  expect(showsProblems(policyWith({ timeLimitMinutes: 5 }), termsWith({ startedAt: DUE }), DUE)).toBe(true);
});

test('hints come never, one with each attempt, or all at once', () => {
  const shown = (hints) => hintsShown(policyWith({ hints }), termsWith(), tried(2), DUE);
  expect(HINT_RELEASES.map(shown)).toEqual([0, 2, Infinity]);
});

test.each([
  [{ solutions: 'never', dueAt: DUE }, {}, tried(1, true), LATER, false],
  [{ solutions: 'always' }, {}, tried(0), DUE, true],
  [{ solutions: 'always', opensAt: LATER }, {}, tried(0), DUE, false],
  [{ solutions: 'afterRelease', dueAt: DUE }, {}, tried(1), LATER, false],
  [{ solutions: 'afterRelease', releasedAt: DUE }, {}, tried(0), DUE, true],
  [{}, {}, tried(1, true), LATER, false],
  [{ dueAt: DUE }, {}, tried(1), DUE, false],
  [{ dueAt: DUE }, {}, tried(0), at(DUE, 1), true],
  [{ dueAt: DUE, closesAt: LATER }, {}, tried(1), LATER, false],
  [{ dueAt: DUE }, { extendedDueAt: LATER }, tried(1), LATER, false],
  [{ dueAt: LATER, timeLimitMinutes: 1 }, { startedAt: DUE }, tried(1), LATER, false],
  [{ solutions: 'whenFinished', maxAttempts: 2 }, {}, tried(1), DUE, false],
  [{ solutions: 'whenFinished', maxAttempts: 2 }, {}, tried(2), DUE, true],
  [{ solutions: 'whenFinished', maxAttempts: 2 }, { extraAttempts: 1 }, tried(2), DUE, false],
  [{ solutions: 'whenFinished' }, {}, tried(1, true), DUE, true],
  [{ solutions: 'whenFinished' }, {}, { ...tried(0), isReplaced: true }, DUE, true],
])('the solution under %j for %j', (settings, terms, tally, now, expected) => {
  expect(showsSolution(policyWith(settings), termsWith(terms), tally, now)).toBe(expected);
});
