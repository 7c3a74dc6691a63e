import { right } from '../../../../test/support/coursework.js';
import { eventually } from '../../../../test/support/eventually.js';
import { PRODUCTS } from '../../../../test/support/lms/profiles.js';
import {
  choose,
  linkedCourse,
  LOOPBACK,
  passedBack,
  studentAt,
  useLms,
  writeAssignment,
} from '../../../../test/support/lms/scenario.js';
import { launchInto } from '../../../../test/support/lms/visit.js';
import { AGS, Refusal } from '../../../../test/support/lms/vocabulary.js';
import { useServer } from '../../../../test/support/server.js';

const server = useServer(LOOPBACK);

describe.each(PRODUCTS)('a link in %s whose launch names no column', (product) => {
  const lms = useLms(server, product);
  async function withoutColumn() {
    const linked = await linkedCourse(server, lms);
    const { column } = linked.activity;
    linked.activity.column = undefined;
    return { ...linked, column };
  }

  it('uses the one that it has, on whichever page of the list', async () => {
    const { column, ...linked } = await withoutColumn();
    for (let count = 0; count < 60; count++) lms.addColumn(linked.course, { scoreMaximum: 1, resourceId: `${count}` });
    linked.course.columns.reverse();
    const student = await studentAt(server, lms, linked);
    await student.answer(right);
    await eventually(() => expect(lms.gradeOf({ column }, student.user)).toBe(10));
    expect(linked.course.columns).toHaveLength(61);
  });

  it('is given one, and only one though the reply to that is lost', async () => {
    const { course, ...linked } = await withoutColumn();
    course.columns = [];
    lms.after = ({ kind }) => kind === 'create' && Promise.reject(new Refusal(502));
    const student = await studentAt(server, lms, { course, ...linked });
    await student.answer(right);
    await eventually(() => expect(lms.gradeOf({ column: course.columns[0] }, student.user)).toBe(10));
    expect(course.columns).toMatchObject([{ label: 'Homework', scoreMaximum: 10, resourceId: linked.assignment.id }]);
  });

  it('parks its grades if none may be made, and sends them once a launch names one', async () => {
    const { column, ...linked } = await withoutColumn();
    const student = await studentAt(server, lms, { ...linked, claims: { [`${AGS}claim/endpoint`]: { scope: [] } } });
    await student.answer(right);
    expect(await passedBack(server, linked)).toMatchObject([{ state: 'parked', failure: { kind: 'no-column' } }]);

    linked.activity.column = column;
    await launchInto(lms, { ...linked, user: linked.teacher });
    await eventually(() => expect(lms.gradeOf({ column }, student.user)).toBe(10));
  });

  it('because nobody has opened it gets the grades of those who came by another link', async () => {
    const linked = await linkedCourse(server, lms);
    const picker = await launchInto(lms, { user: linked.teacher, course: linked.course });
    const second = await writeAssignment(server, picker);
    await choose(server, picker, [second.id]);
    const student = await studentAt(server, lms, linked);
    const path = `/assignments/${second.id}/students/${student.id}/override`;
    await server.request('PUT', path, { token: linked.token, body: { points: 3, reason: 'On paper' } });
    await eventually(() => expect(lms.gradeOf(linked.course.activities[1], student.user)).toBe(3));
  });
});
