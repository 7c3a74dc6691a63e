import { pointsOf, publish, read, right, saveDraft, submit, variantOf } from '../../../test/support/coursework.js';
import { addPerson, createCourse, setPassword, type Person, type TestCourse } from '../../../test/support/people.js';
import { useServer } from '../../../test/support/server.js';

const server = useServer();
let statics: TestCourse;
let dynamics: TestCourse;
let sara: Person;

/** Submits and drafts text that names the course and occurs nowhere else. */
async function work(course: TestCourse, person: Person, settings = {}) {
  const assignment = await publish(server, course, settings);
  const variant = await variantOf(server, person, assignment);
  expect((await submit(server, person, variant, right(variant))).status).toBe(201);
  await saveDraft(server, person, variant, { A: `${person.id} in ${course.name}` });
  return { assignment, variant };
}

async function tablesHolding(text: string): Promise<string[]> {
  const { rows } = await server.pool.query(`SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1`);
  const holding: string[] = [];
  for (const { tablename } of rows) {
    const { rowCount } = await server.pool.query(`SELECT FROM "${tablename}" t WHERE strpos(t::text, $1) > 0`, [text]);
    if (rowCount) holding.push(tablename);
  }
  return holding;
}

const remove = (course: TestCourse, query = '') =>
  server.request('DELETE', `/courses/${course.id}/members/${sara.id}${query}`, { token: course.instructor.token });

beforeEach(async () => {
  statics = await createCourse(server, { name: 'Statics' });
  dynamics = await createCourse(server, { name: 'Dynamics' });
  sara = await addPerson(server, dynamics.id, 'student', { email: statics.student.email, studentId: '007' });
});

describe('an export', () => {
  it("holds the account and its work as it was typed, and no secret or classmate's work", async () => {
    const { variant } = await work(statics, sara);
    await work(statics, statics.classmate);
    const data = await read(server, `/users/${sara.id}/export`, sara);
    expect(data).toMatchObject({
      user: { email: sara.email },
      memberships: [{ course: { name: 'Statics' } }, { studentId: '007' }],
    });
    expect(data.work[0]).toMatchObject({
      points: 10,
      problems: [{ statement: variant.statement, submissions: [{ typed: right(variant) }] }],
    });
    const text = JSON.stringify(data);
    expect(text).toContain(`${sara.id} in Statics`);
    expect(text).not.toMatch(new RegExp(`"(hash|passwordSalt|seed|references)"|${statics.classmate.id}`));
  });

  it("keeps an exam's marks back until they are released", async () => {
    await work(statics, sara, { mode: 'exam' });
    const { work: exported } = await read(server, `/users/${sara.id}/export`, sara);
    expect(exported[0].problems[0].submissions).toHaveLength(1);
    expect(JSON.stringify(exported)).not.toMatch(/"correct"|"score":1|"points":10/);
  });

  it("shows one course to its instructor, and to a password set through that instructor's link", async () => {
    await work(statics, sara);
    await work(dynamics, sara);
    const member = `/courses/${statics.id}/members/${sara.id}`;
    const token = await setPassword(server, `${member}/link`, 'for Statics only', statics.instructor.token);
    for (const data of [
      await read(server, `${member}/export`, statics.instructor),
      await read(server, `/users/${sara.id}/export`, { token }),
    ]) {
      expect(JSON.stringify(data)).toContain('in Statics');
      expect(JSON.stringify(data)).not.toContain('Dynamics');
    }
  });
});

describe('erasure', () => {
  it("by an administrator leaves no trace in any table, and spares classmates' grades", async () => {
    await work(dynamics, sara);
    const { assignment } = await work(statics, statics.classmate);
    await setPassword(server, `/users/${sara.id}/link`, 'a long password');
    expect(await tablesHolding(sara.id)).toEqual(
      expect.arrayContaining(['Draft', 'Participation', 'Password', 'User']),
    );

    expect((await server.request('DELETE', `/users/${sara.id}`, { token: server.adminToken })).status).toBe(204);
    expect([await tablesHolding(sara.id), await tablesHolding(sara.email)]).toEqual([[], []]);
    expect(await pointsOf(server, assignment, statics.classmate)).toBe(10);
  });

  it('by an instructor takes their own course, and the account with the last one', async () => {
    await work(statics, sara);
    const { assignment } = await work(dynamics, sara);
    await remove(statics, '?erase=true');
    expect(await tablesHolding(`${sara.id} in Statics`)).toEqual([]);
    expect(await pointsOf(server, assignment, sara)).toBe(10);

    await remove(dynamics);
    await remove(dynamics, '?erase=true');
    expect(await tablesHolding(sara.id)).toEqual([]);
  });

  it('is not mere removal, after which the work comes back with the student', async () => {
    const { assignment, variant } = await work(statics, sara);
    await remove(statics);
    expect((await submit(server, sara, variant, right(variant))).status).toBe(404);
    await addPerson(server, statics.id, 'student', { email: sara.email });
    expect(await pointsOf(server, assignment, sara)).toBe(10);
  });

  it('of a whole course takes its problems and work, and leaves the accounts', async () => {
    await work(statics, sara);
    await server.request('DELETE', `/courses/${statics.id}?confirm=Statics`, { token: statics.instructor.token });
    expect(await tablesHolding(statics.id)).toEqual([]);
    expect((await read(server, '/courses', sara)).items).toMatchObject([{ name: 'Dynamics' }]);
  });
});
