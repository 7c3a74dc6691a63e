import { at, policyWith, termsWith } from '../../../../test/support/policy.js';
import { phaseAt, scheduleOf } from './schedule.js';

const [OPENS, DUE, CLOSES, LATER] = ['01', '08', '10', '20'].map((day) => at(`2027-02-${day}T12:00Z`));
const MINUTE = 60_000;

/** The phases a millisecond before `time`, at it, and a millisecond after. */
const around = (settings, terms, time) =>
  [-1, 0, 1].map((offset) => phaseAt(policyWith(settings), termsWith(terms), at(time, offset))).join(' ');

test('without times, work is always open', () => {
  expect(around({}, {}, DUE)).toBe('open open open');
});

test('each time is the last or first moment of its phase', () => {
  const settings = { opensAt: OPENS, dueAt: DUE, closesAt: CLOSES };
  expect(around(settings, {}, OPENS)).toBe('upcoming open open');
  expect(around(settings, {}, DUE)).toBe('open open late');
  expect(around(settings, {}, CLOSES)).toBe('late late closed');
});

test('a due time alone closes the work', () => {
  expect(around({ dueAt: DUE }, {}, DUE)).toBe('open open closed');
});

describe('an extension', () => {
  const settings = { dueAt: DUE, closesAt: CLOSES };

  test('moves the due time, and the close if it passes it', () => {
    expect(around(settings, { extendedDueAt: at(DUE, MINUTE) }, at(DUE, MINUTE))).toBe('open open late');
    expect(around(settings, { extendedDueAt: at(DUE, MINUTE) }, CLOSES)).toBe('late late closed');
    expect(around(settings, { extendedDueAt: LATER }, LATER)).toBe('open open closed');
  });

  test('never leaves a student with less than the class has', () => {
    expect(around(settings, { extendedDueAt: OPENS }, DUE)).toBe('open open late');
    expect(around({}, { extendedDueAt: DUE }, DUE)).toBe('open open open');
  });
});

describe('a time limit', () => {
  const settings = { timeLimitMinutes: 50, dueAt: DUE };

  test('waits for the student to start, until the close', () => {
    expect(around(settings, {}, DUE)).toBe('unstarted unstarted closed');
  });

  test('runs from their start', () => {
    expect(around(settings, { startedAt: OPENS }, at(OPENS, 50 * MINUTE))).toBe('open open closed');
  });

  test('is cut short by the close', () => {
    expect(scheduleOf(policyWith(settings), termsWith({ startedAt: at(DUE, -MINUTE) })).endsAt).toEqual(DUE);
  });

  test('with extra time outlasts a sitting that is only as long as the limit', () => {
    const terms = { startedAt: at(DUE, -50 * MINUTE), extraMinutes: 25 };
    expect(around(settings, terms, at(DUE, 25 * MINUTE))).toBe('open open closed');
  });
});

test('releasing an exam ends it, but for those with an extension; releasing homework does not', () => {
  expect(around({ mode: 'exam', releasedAt: DUE }, {}, DUE)).toBe('open closed closed');
  expect(around({ mode: 'exam', releasedAt: DUE }, { extendedDueAt: LATER }, LATER)).toBe('open open closed');
  expect(around({ releasedAt: DUE }, {}, DUE)).toBe('open open open');
});

test('a trial ignores the dates but keeps the timer', () => {
  expect(around({ opensAt: DUE, dueAt: DUE }, { isTrial: true }, DUE)).toBe('open open open');
  expect(around({ timeLimitMinutes: 1 }, { isTrial: true, startedAt: DUE }, at(DUE, MINUTE))).toBe('open open closed');
});
