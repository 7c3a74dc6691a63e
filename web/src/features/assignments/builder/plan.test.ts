import { changesBetween, inputOf, newPlan, planOf } from './plan.js';

const [p, q, r] = ['p', 'q', 'r'].map((id) => ({ id, title: id }));
const assignment = {
  ...inputOf(newPlan([])),
  timeZone: 'America/Chicago',
  opensAt: '2030-03-09T14:00:00.000Z',
  dueAt: '2030-03-12T04:59:59.999Z',
  items: [
    { pool: 0, points: 4, problems: [p] },
    { pool: 1, points: 3, problems: [q, r] },
    { pool: 1, points: 3, problems: [q, r] },
  ],
};

test("times are shown on the course's clock, on either side of a change to daylight saving", () => {
  expect(planOf(assignment)).toMatchObject({ opensAt: '2030-03-09T08:00', dueAt: '2030-03-11T23:59', closesAt: '' });
});

test('the draws from a pool become one line, and go back as one item', () => {
  expect(inputOf(planOf(assignment)).items).toEqual([
    { problemIds: ['p'], draw: 1, points: 4 },
    { problemIds: ['q', 'r'], draw: 2, points: 3 },
  ]);
});

test('only what was changed is sent, so an untouched due time keeps its last second', () => {
  const plan = planOf(assignment);
  expect(changesBetween(plan, { ...plan, title: 'New', opensAt: '' })).toEqual({ title: 'New', opensAt: null });
});
