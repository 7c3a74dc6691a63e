import {
  change,
  grant,
  halfRight,
  previewRegrade,
  rectangle,
  reviewed,
  right,
  storeVersion,
  wrong,
} from '../../../../test/support/coursework.js';
import { eventually } from '../../../../test/support/eventually.js';
import { PRODUCTS } from '../../../../test/support/lms/profiles.js';
import { call, linkedCourse, LOOPBACK, passedBack, studentAt, useLms } from '../../../../test/support/lms/scenario.js';
import { useServer } from '../../../../test/support/server.js';

const server = useServer(LOOPBACK);
const PAST = '2020-01-01';

describe.each(PRODUCTS)('%s', (product) => {
  const lms = useLms(server, product);
  const shows = ({ activity }, { user }, grade: number | null) =>
    eventually(() => expect(lms.gradeOf(activity, user)).toBe(grade));

  it('gets each new grade of a student, with the time of the work, and no grade twice', async () => {
    const linked = await linkedCourse(server, lms);
    const student = await studentAt(server, lms, linked);
    const first = await student.answer(wrong);
    await shows(linked, student, 0);
    await student.answer(halfRight);
    await shows(linked, student, 5);
    await student.answer(wrong);
    await change(server, linked.assignment, { dueAt: PAST });
    await reviewed(server, linked.assignment);

    expect(await passedBack(server, linked)).toMatchObject([{ state: 'sent', sentPoints: 5, sentMaxPoints: 10 }]);
    expect(linked.activity.column.scores).toMatchObject([
      { userId: student.user.id, scoreGiven: 0, scoreMaximum: 10, submission: { submittedAt: first.receivedAt } },
      { scoreGiven: 5, gradingProgress: 'FullyGraded' },
    ]);
  });

  it('gets an override, and a blank cell when that is taken back', async () => {
    const linked = await linkedCourse(server, lms);
    const student = await studentAt(server, lms, linked);
    await grant(server, linked.assignment, student, 'override', { points: 7, reason: 'Done on paper' });
    await shows(linked, student, 7);
    await grant(server, linked.assignment, student, 'override', { points: null, reason: 'Wrong student' });
    await shows(linked, student, null);
  });

  it('gets a zero for no work when the assignment closes, and a blank again with an extension', async () => {
    const linked = await linkedCourse(server, lms);
    const student = await studentAt(server, lms, linked);
    expect(await passedBack(server, linked)).toEqual([]);
    await change(server, linked.assignment, { dueAt: PAST });
    await shows(linked, student, 0);
    await grant(server, linked.assignment, student, 'extension', { dueAt: '2100-01-01' });
    await shows(linked, student, null);
  });

  it('gets nothing of an exam until it is released', async () => {
    const linked = await linkedCourse(server, lms, { mode: 'exam' });
    const student = await studentAt(server, lms, linked);
    await student.answer(right);
    await call(server, 'POST', `/courses/${linked.courseId}/lms/grades/resend`, { body: { all: true } });
    await passedBack(server, linked);
    expect(linked.activity.column.scores).toEqual([]);
    await call(server, 'POST', `/assignments/${linked.assignment.id}/release`);
    await shows(linked, student, 10);
  });

  it('gets a regrade, which is not a new attempt', async () => {
    const linked = await linkedCourse(server, lms);
    const student = await studentAt(server, lms, linked);
    await student.answer(right);
    await shows(linked, student, 10);

    const answers = { A: { value: '3 * area', unit: 'mm^2' }, xbar: { value: 'centroid.x', unit: 'mm' } };
    await storeVersion(server, linked.assignment.items[0].problemId, rectangle({ answers }));
    const regrade = await previewRegrade(server, linked.assignment);
    await call(server, 'POST', `/regrades/${regrade.id}/apply`, { body: { reason: 'The key was wrong' } });
    await shows(linked, student, 5);
    expect(linked.activity.column.cells.get(student.user.id).attempts).toBe(product === 'canvas' ? 1 : 0);
  });

  it("gets the same share of its column when the assignment's points change", async () => {
    const linked = await linkedCourse(server, lms);
    const student = await studentAt(server, lms, linked);
    await student.answer(halfRight);
    await shows(linked, student, 5);
    await change(server, linked.assignment, {
      items: [{ problemId: linked.assignment.items[0].problemId, points: 40 }],
    });
    await eventually(() =>
      expect(linked.activity.column.scores[1]).toMatchObject({ scoreGiven: 20, scoreMaximum: 40 }),
    );
    await shows(linked, student, 5);
  });

  it('is sent one score at a time, and then the grade as it is by then', async () => {
    const linked = await linkedCourse(server, lms);
    const student = await studentAt(server, lms, linked);
    let release: () => void;
    const held = new Promise<void>((resolve) => (release = resolve));
    const before = lms.callsTo('score').length;
    lms.before = ({ kind }) => kind === 'score' && held;

    await student.answer(wrong);
    await eventually(() => expect(lms.callsTo('score')).toHaveLength(before + 1));
    await student.answer(halfRight);
    await student.answer(right);
    await server.sweep();
    expect(lms.callsTo('score')).toHaveLength(before + 1);
    release();

    await passedBack(server, linked);
    const [first, second, ...more] = linked.activity.column.scores;
    expect([first.scoreGiven, second.scoreGiven, more]).toEqual([0, 10, []]);
    expect(Date.parse(second.timestamp) - Date.parse(first.timestamp)).toBeGreaterThan(1000);
  });

  it('has given one access token for all of these scores', () => {
    expect(lms.callsTo('token').filter(({ body }) => body['scope'].endsWith('/score'))).toHaveLength(1);
  });
});
