import { nextMoment, toAgenda, totalOf } from './agenda.js';

const day = (number: number) => `2030-01-0${number}T00:00:00Z`;
const sitting = (id: string, phase, times = {}) => ({
  id,
  phase,
  opensAt: null,
  dueAt: null,
  closesAt: null,
  ...times,
});

test('the most urgent work comes first, and of closed work the most recent', () => {
  const { current, upcoming, past } = toAgenda([
    sitting('undated', 'open'),
    sitting('quiz', 'unstarted', { dueAt: day(8) }),
    sitting('overdue', 'late', { dueAt: day(3) }),
    sitting('old', 'closed', { closesAt: day(1) }),
    sitting('recent', 'closed', { closesAt: day(2) }),
    sitting('next', 'upcoming', { opensAt: day(9) }),
  ]);
  expect([current, upcoming, past].map((group) => group.map(({ id }) => id))).toEqual([
    ['overdue', 'quiz', 'undated'],
    ['next'],
    ['recent', 'old'],
  ]);
});

test.each([
  ['upcoming', 'opens', 1],
  ['open', 'due', 2],
  ['late', 'lateUntil', 3],
  ['closed', 'wasDue', 2],
])('while %s, the time that matters is "%s"', (phase, kind, number) => {
  expect(nextMoment(sitting('', phase, { opensAt: day(1), dueAt: day(2), closesAt: day(3) }))).toEqual({
    kind,
    at: day(number),
  });
});

test('the total leaves out work that has not opened and marks that are withheld', () => {
  expect(
    totalOf([
      { phase: 'closed', points: 7, maxPoints: 10 },
      { phase: 'open', points: 0, maxPoints: 20 },
      { phase: 'upcoming', points: 0, maxPoints: 40 },
      { phase: 'closed', points: null, maxPoints: 80 },
    ]),
  ).toEqual({ points: 7, maxPoints: 30 });
});
