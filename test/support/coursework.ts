import { enrol } from '../../src/server/courses/members/enrol.js';
import { Sessions } from '../../src/server/identity/sign-in/sessions.js';
import { storeProblem } from '../../src/server/problems/problem-store.js';
import { eventually } from './eventually.js';
import { arrange, uniqueEmail } from './people.js';

/** A problem whose answers a test can work out: its area is b·h, and its centroid lies at b/2. */
export const rectangle = (changes = {}) =>
  JSON.stringify({
    format: 1,
    title: { en: 'Rectangle', es: 'Rectángulo' },
    units: { length: 'mm' },
    parameters: { b: { from: 110, to: 990, step: 10, unit: 'mm' }, h: { from: 21, to: 99, step: 1, unit: 'mm' } },
    statement: 'A plate is {{b}} wide and {{h}} tall.',
    hints: ['Sketch it.', 'Use its symmetry.'],
    model: { type: 'area', parts: [{ shape: 'rectangle', corner: [0, 0], width: 'b', height: 'h' }] },
    answers: { A: { value: 'area', unit: 'mm^2' }, xbar: { value: 'centroid.x', unit: 'mm' } },
    ...changes,
  });

export const right = ({ parameters: { b, h } }) => ({ A: `${b * h}`, xbar: `${b / 2} mm` });
export const halfRight = (variant) => ({ ...right(variant), xbar: '7.77 mm' });
export const wrong = () => ({ A: '7.77', xbar: '7.77 mm' });

/** Straight into the bank, which spares each test the checks of an upload. */
export async function addProblem(server, course, source = rectangle()) {
  return (await server.prisma.$transaction((tx) => storeProblem(tx, { courseId: course.id, source }))).id;
}

/** An unpublished assignment, by default of one rectangle worth ten points. */
export async function draftAssignment(server, course, { source = undefined, ...settings } = {}) {
  const items = settings['items'] ?? [{ problemId: await addProblem(server, course, source), points: 10 }];
  return arrange(server, `/courses/${course.id}/assignments`, { title: 'Homework', ...settings, items });
}

export async function publish(server, course, settings = {}) {
  const assignment = await draftAssignment(server, course, settings);
  await arrange(server, `/assignments/${assignment.id}/publish`);
  return assignment;
}

/** Reads as the administrator unless told otherwise, and fails loudly if that is refused. */
export async function read(server, path, { token } = { token: server.adminToken }) {
  const reply = await server.request('GET', path, { token });
  if (reply.status !== 200) throw new Error(`GET ${path} gave ${reply.status}: ${reply.text}`);
  return reply.body;
}

export const variantOf = (server, person, assignment, index = 0) =>
  eventually(() => read(server, `/items/${assignment.items[index].id}/variant`, person));

export const submit = (server, { token }, variant, answers, headers = {}) =>
  server.request('POST', `/variants/${variant.id}/submissions`, { token, body: { answers }, headers });

export const saveDraft = (server, { token }, variant, answers) =>
  server.request('PUT', `/variants/${variant.id}/draft`, { token, body: { answers } });

export async function gradeOf(server, assignment, person) {
  const { items } = await read(server, `/assignments/${assignment.id}/grades`);
  return items.find(({ userId }) => userId === person.id);
}

export const pointsOf = async (server, assignment, person) => (await gradeOf(server, assignment, person)).points;

export const dealt = (server, assignment, state = 'ready') =>
  eventually(async () => {
    const publication = await read(server, `/assignments/${assignment.id}/publication`);
    expect(publication.state).toBe(state);
    return publication;
  });

/** Waits until the worker has looked at every standing that is due for it. */
export async function reviewed(server, assignment) {
  await server.sweep();
  const where = { assignmentId: assignment.id, reviewAt: { lte: server.clock.now() } };
  await eventually(async () => expect(await server.prisma.participation.count({ where })).toBe(0));
}

export const regradeIn = (server, regrade, state) =>
  eventually(async () => {
    const current = await read(server, `/regrades/${regrade.id}`);
    expect(current.state).toBe(state);
    return current;
  });

export const previewRegrade = async (server, assignment) =>
  regradeIn(server, await arrange(server, `/assignments/${assignment.id}/regrades`), 'previewed');

/** Many signed-in students at once, without waking the worker. */
export async function addStudents(server, course, count) {
  const people = Array.from({ length: count }, (_, n) => ({
    email: uniqueEmail(),
    name: `Student ${n}`,
    role: 'student',
  }));
  const ids = await enrol(server.prisma, course.id, people);
  return Promise.all(ids.map(async (id) => ({ id, token: (await server.get(Sessions).open(id)).token })));
}

/** Keeps a copy of every outbox row, since the worker deletes them as it passes them on. */
export function watchOutbox(server) {
  beforeAll(() =>
    server.pool.query(`
      CREATE TABLE outbox_copy (LIKE "OutboxEvent");
      CREATE FUNCTION copy_outbox() RETURNS trigger LANGUAGE plpgsql
        AS 'BEGIN INSERT INTO outbox_copy SELECT NEW.*; RETURN NULL; END';
      CREATE TRIGGER copy_outbox AFTER INSERT ON "OutboxEvent" FOR EACH ROW EXECUTE FUNCTION copy_outbox()`),
  );
  return async (assignment, person) => {
    const { rows } = await server.pool.query(
      'SELECT type, data FROM outbox_copy WHERE "assignmentId" = $1 AND "userId" IS NOT DISTINCT FROM $2 ORDER BY id',
      [assignment.id, person?.id ?? null],
    );
    return rows.map(({ type, data }) => ({ type, ...data }));
  };
}

export async function storeVersion(server, problemId, source) {
  const headers = { 'content-type': 'application/yaml' };
  const reply = await server.request('PUT', `/problems/${problemId}`, {
    token: server.adminToken,
    body: source,
    headers,
  });
  if (reply.status >= 300) throw new Error(`The new version was refused: ${reply.text}`);
}

export const change = (server, assignment, body) =>
  server.request('PATCH', `/assignments/${assignment.id}`, { token: server.adminToken, body });

/** Sets a student's `extension` or `override`. */
export const grant = (server, assignment, person, what, body) =>
  server.request('PUT', `/assignments/${assignment.id}/students/${person.id}/${what}`, {
    token: server.adminToken,
    body,
  });
