import type { Permission } from '../../src/server/identity/access/allow.js';
import { Sessions } from '../../src/server/identity/sign-in/sessions.js';
import { addPerson, arrange, createCourse, setPassword, type Person, type Role } from '../support/people.js';
import type { TestServer } from '../support/server.js';
import type { Sample, World } from './sample.js';

/** Everyone who knocks at each route, with the role that they hold in the course under test and in another. */
const ACTORS = {
  anonymous: {},
  student: { here: 'student' },
  classmate: { here: 'student' },
  assistant: { here: 'assistant' },
  instructor: { here: 'instructor' },
  administrator: { here: 'instructor' },
  'student of another course': { elsewhere: 'student' },
  'instructor of another course': { elsewhere: 'instructor' },
  // These get past the guard, so only the service's own check stops them.
  'classmate who teaches another course': { here: 'student', elsewhere: 'instructor' },
  'assistant who teaches another course': { here: 'assistant', elsewhere: 'instructor' },
  // These two hold the account of one of this course's instructors, but only for the other course.
  'launch into another course': { elsewhere: 'instructor' },
  'password for another course': { elsewhere: 'instructor' },
} satisfies Record<string, Roles>;

interface Roles {
  here?: Role;
  elsewhere?: Role;
}

export type Actor = keyof typeof ACTORS;
export const actors = Object.keys(ACTORS) as Actor[];

export function isAllowed(actor: Actor, { allow, inAnyCourse }: Sample): boolean {
  const { here, elsewhere }: Roles = ACTORS[actor];
  const holds = (...roles: Role[]) => roles.includes(here!) || (!!inAnyCourse && roles.includes(elsewhere!));
  const rules: Record<Permission, boolean> = {
    anyone: true,
    'signed-in': actor !== 'anonymous',
    member: holds('student', 'assistant', 'instructor'),
    staff: holds('assistant', 'instructor'),
    instructor: holds('instructor'),
    'course-creator': [here, elsewhere].includes('instructor') && actor !== 'launch into another course',
    owner: actor === 'student',
    'owner-or-staff': actor === 'student' || holds('assistant', 'instructor'),
    self: actor === 'student' || actor === 'administrator',
    administrator: actor === 'administrator',
  };
  return rules[allow];
}

export async function populate(
  server: TestServer,
): Promise<{ world: World; tokens: Record<Actor, string | undefined> }> {
  const course = await createCourse(server);
  const other = await createCourse(server, { name: 'Dynamics' });
  const members: [Person, Role][] = [
    [course.student, 'student'],
    [course.classmate, 'student'],
    [course.assistant, 'assistant'],
    [course.instructor, 'instructor'],
  ];
  const teachingElsewhere = async (role: Role) => {
    const person = await addPerson(server, course.id, role);
    members.push([person, role]);
    return addPerson(server, other.id, 'instructor', { email: person.email });
  };
  const colleague = await teachingElsewhere('instructor');
  const link = `/courses/${other.id}/members/${colleague.id}/link`;

  const launch = await server.get(Sessions).open(colleague.id, { courseId: other.id });
  const signIn = await setPassword(server, link, 'for Dynamics only', other.instructor.token);
  // A token inherits its maker's confinement, and is not ended by the route that signs out.
  const tokenFrom = async (session: string) =>
    (await arrange(server, `/users/${colleague.id}/tokens`, {}, session)).token;

  const tokens = {
    anonymous: undefined,
    student: course.student.token,
    classmate: course.classmate.token,
    assistant: course.assistant.token,
    instructor: course.instructor.token,
    administrator: server.adminToken,
    'student of another course': other.student.token,
    'instructor of another course': other.instructor.token,
    'classmate who teaches another course': (await teachingElsewhere('student')).token,
    'assistant who teaches another course': (await teachingElsewhere('assistant')).token,
    'launch into another course': await tokenFrom(launch.token),
    'password for another course': await tokenFrom(signIn),
  };
  const cloneCourse = async () => {
    const { id } = await arrange(server, '/courses', { name: course.name });
    await server.prisma.membership.createMany({
      data: members.map(([person, role]) => ({ courseId: id, userId: person.id, role })),
    });
    return id;
  };
  return { world: { server, course, cloneCourse }, tokens };
}
