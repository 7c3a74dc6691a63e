import { randomUUID } from 'node:crypto';
import type { TestServer } from './server.js';

export interface Person {
  id: string;
  email: string;
  name: string;
  token: string;
}

export type Role = 'student' | 'assistant' | 'instructor';
export type TestCourse = Awaited<ReturnType<typeof createCourse>>;

export const uniqueEmail = () => `${randomUUID()}@example.edu`;

/** Posts what a test needs in place, as the administrator unless told otherwise, and fails loudly if that is refused. */
export async function arrange(server: TestServer, path: string, body: unknown = {}, token = server.adminToken) {
  const reply = await server.request('POST', path, { token, body });
  if (reply.status >= 300) throw new Error(`POST ${path} gave ${reply.status}: ${reply.text}`);
  return reply.body;
}

/** Adds a member with an API token. `details` may give a name, an email (to reuse an account), a studentId and so on. */
export async function addPerson(server: TestServer, courseId: string, role: Role, details = {}): Promise<Person> {
  const body = { email: uniqueEmail(), name: `A ${role}`, role, ...details };
  const { userId, email, name } = await arrange(server, `/courses/${courseId}/members`, body);
  const { token } = await arrange(server, `/users/${userId}/tokens`);
  return { id: userId, email, name, token };
}

/** A course with one person in each role, and a second student. */
export async function createCourse(server: TestServer, details: { name?: string; timeZone?: string } = {}) {
  const { id, name } = await arrange(server, '/courses', { name: 'Statics', ...details });
  return {
    id: id as string,
    name: name as string,
    instructor: await addPerson(server, id, 'instructor', { name: 'Ines Instructor' }),
    assistant: await addPerson(server, id, 'assistant', { name: 'Arash Assistant' }),
    student: await addPerson(server, id, 'student', { name: 'Sara Student' }),
    classmate: await addPerson(server, id, 'student', { name: 'Tomás Classmate' }),
  };
}

export const secretOf = (url: string) => new URL(url).hash.slice(1);

/** Asks for a link at `path`, opens it and sets a password. Returns the session's token. */
export async function setPassword(server: TestServer, path: string, password: string, issuer = server.adminToken) {
  const { url } = await arrange(server, path, {}, issuer);
  return (await arrange(server, '/links/redeem', { secret: secretOf(url), password })).token as string;
}
