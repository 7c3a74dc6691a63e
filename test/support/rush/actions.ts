import { randomUUID } from 'node:crypto';
import { storeVersion } from '../../../src/server/problems/problem-store.js';
import { addStudents, halfRight, rectangle, right, wrong } from '../coursework.js';
import { at } from '../policy.js';
import { MINUTE, type Scene } from './scene.js';

/** One visit of a student to a problem. */
export async function study(scene: Scene, { roll, pick }) {
  const course = pick(scene.courses);
  const [{ id: userId, token }, assignment] = [pick(course.students), pick(course.assignments)];
  const call = (method, path, more = {}) => scene.call(method, path, { token, ...more });
  const sitting = await call(
    ...pick([
      ['GET', `/assignments/${assignment.id}/sitting`] as const,
      ['POST', `/assignments/${assignment.id}/start`] as const,
    ]),
  );
  if (sitting.status >= 300) return;
  const itemPath = `/items/${pick(sitting.body.items).id}/variant`;
  const { status, body: variant } = await call('GET', itemPath);
  if (status !== 200) return;

  const path = `/variants/${variant.id}`;
  const work = () => ({ body: { answers: pick([right, halfRight, wrong])(variant) } });
  const draft = () => call('PUT', `${path}/draft`, work());
  const submit = async () => {
    const request = { ...work(), headers: { 'idempotency-key': randomUUID() } };
    // As a page does whose first sending seems lost.
    const sendings = Array.from({ length: 1 + roll(2) }, () => call('POST', `${path}/submissions`, request));
    for (const { status, body } of await Promise.all(sendings)) {
      const about = [course.id, assignment.id, userId];
      if (status < 300) scene.receipts.push({ id: body.id, key: request.headers['idempotency-key'], about });
    }
  };
  const others = [() => call('POST', itemPath), () => call('GET', `${path}/submissions`)];
  const step = () => pick([draft, draft, draft, submit, submit, ...others])();
  for (let turn = roll(3); turn >= 0; turn--) await Promise.all([step(), step()]);
}

/** One act of the staff. */
export async function administer(scene: Scene, dice) {
  const { roll, pick } = dice;
  const course = pick(scene.courses);
  const [student, assignment] = [pick(course.students), pick(course.assignments)];
  const turn = { scene, course, student, assignment, path: `/assignments/${assignment.id}`, ...dice };
  await pick(roll(8) === 0 ? DESTRUCTIVE : ORDINARY)(turn);
}

const ORDINARY = [
  function reweigh({ scene, course, path, roll }) {
    const items = course.problemIds.slice(0, 2 + roll(2)).map((problemId) => ({ problemId, points: 1 + roll(20) }));
    return scene.call('PATCH', path, { body: { items } });
  },
  function moveTheClose({ scene, path, roll }) {
    return scene.call('PATCH', path, { body: { closesAt: at(scene.server.clock.now(), roll(20) * MINUTE) } });
  },
  function changeARule({ scene, path, pick }) {
    return scene.call('PATCH', path, { body: { choiceScoring: pick(['first', 'any']) } });
  },
  async function republish({ scene, path }) {
    await scene.call('DELETE', `${path}/publication`);
    await scene.call('POST', `${path}/publish`);
  },
  function release({ scene, path, pick }) {
    return scene.call(pick(['POST', 'DELETE', 'DELETE']), `${path}/release`);
  },
  function extend({ scene, assignment, student, path, roll }) {
    const dueAt = at(scene.server.clock.now(), roll(15) * MINUTE);
    const body = { dueAt, extraAttempts: roll(2), restartTimer: roll(2) === 0 };
    if (body.extraAttempts) scene.extended.add(assignment.id + student.id);
    return scene.call('PUT', `${path}/students/${student.id}/extension`, { body });
  },
  function override({ scene, assignment, student, path, pick }) {
    const body = {
      itemId: pick([undefined, ...assignment.items])?.id,
      points: pick([null, null, 7]),
      reason: 'Appeal',
    };
    return scene.call('PUT', `${path}/students/${student.id}/override`, { body });
  },
  async function regrade({ scene, course, path, pick }) {
    const { answers } = JSON.parse(rectangle());
    const source = rectangle({ answers: { ...answers, xbar: { ...answers.xbar, value: pick(['b / 2', 'h / 2']) } } });
    const problemId = pick(course.problemIds);
    await unlessDestroyed(scene, course, () =>
      scene.server.prisma.$transaction((tx) => storeVersion(tx, problemId, { source })),
    );
    let { body } = await scene.call('POST', `${path}/regrades`);
    while (body.state === 'previewing') ({ body } = await scene.call('GET', `/regrades/${body.id}`));
    if (body.state === 'previewed') await scene.call('POST', `/regrades/${body.id}/apply`, { body: {} });
  },
  async function tryAsAssistant({ scene, course, student, path }) {
    const member = `/courses/${course.id}/members/${student.id}`;
    await scene.call('PATCH', member, { body: { role: 'assistant' } });
    const trial = await scene.call('POST', `${path}/trial`, student);
    if (trial.status < 300) scene.destroyed.add(path.slice(-36) + student.id);
    await scene.call('PATCH', member, { body: { role: 'student' } });
  },
  async function dropAndReturn({ scene, course, student }) {
    const member = `/courses/${course.id}/members/${student.id}`;
    const { status, body } = await scene.call('GET', member);
    if (status !== 200) return;
    await scene.call('DELETE', member);
    const roster = { body: `name,email\nA Student,${body.email}\n`, headers: { 'content-type': 'text/csv' } };
    await scene.call('POST', `/courses/${course.id}/roster`, roster);
  },
  async function copy({ scene, course, path, roll }) {
    if (roll(3) === 0) return scene.call('POST', `/courses/${course.id}/copies`, { body: { name: 'Next term' } });
    const { status, body } = await scene.call('POST', `${path}/copies`, { body: {} });
    if (status < 300) await scene.call('DELETE', `/assignments/${body.id}`);
  },
  function look({ scene, course, student, path, pick }) {
    const views = [
      '',
      '/grades',
      '/grades.csv',
      '/analytics',
      '/grade-changes',
      '/extensions',
      `/students/${student.id}`,
    ];
    const lists = ['grades.csv', 'grades', 'assignments', 'members'].map((list) => `/courses/${course.id}/${list}`);
    const paths = [...views.map((view) => path + view), ...lists];
    return Promise.all([pick(paths), pick(paths)].map((chosen) => scene.call('GET', chosen)));
  },
  function letTimePass({ scene, roll }) {
    scene.server.clock.advance(roll(5) * MINUTE);
    return scene.server.sweep().catch((error) => scene.faults.push(`A sweep failed: ${error.message}`));
  },
];

const DESTRUCTIVE = [
  async function deleteAssignment({ scene, course, assignment, path, roll }) {
    const force = roll(3) > 0;
    if ((await scene.call('DELETE', `${path}?force=${force}`)).status >= 300) return;
    if (force) scene.destroyed.add(assignment.id);
    await unlessDestroyed(scene, course, async () => {
      course.assignments[assignment.kind] = await scene.newAssignment(course, assignment.kind);
    });
  },
  async function erase({ scene, course, student, pick }) {
    scene.destroyed.add(student.id);
    await scene.call(
      'DELETE',
      pick([`/users/${student.id}`, `/courses/${course.id}/members/${student.id}?erase=true`]),
    );
    await unlessDestroyed(scene, course, async () => {
      const newcomers = await addStudents(scene.server, course, 1);
      course.students = [...course.students.filter((other) => other !== student), ...newcomers];
    });
  },
  async function deleteCourse({ scene, course }) {
    // The first course lasts, so that its work builds up.
    if (course === scene.courses[0] || scene.destroyed.has(course.id)) return;
    scene.destroyed.add(course.id);
    const successor = await scene.newCourse();
    await scene.call('DELETE', `/courses/${course.id}?confirm=${course.name}`);
    scene.courses[1] = successor;
  },
];

/** Arrangements fail loudly, which is no fault if their course has just been deleted. */
async function unlessDestroyed(scene: Scene, course, arrange: () => Promise<unknown>) {
  await arrange().catch((error) => scene.destroyed.has(course.id) || scene.faults.push(error.message));
}
