import type { Role } from '../../infrastructure/database/generated/client.js';

/** A designer writes problems and assignments, and sees no grades. */
export type LmsRole = Role | 'designer';

const MEMBERSHIP = 'http://purl.imsglobal.org/vocab/lis/v2/membership';

/** The assistant comes first because Canvas also calls its assistants instructors. */
const PRECEDENCE: [contextRole: string, LmsRole][] = [
  ['TeachingAssistant', 'assistant'],
  ['Instructor', 'instructor'],
  ['Administrator', 'instructor'],
  ['ContentDeveloper', 'designer'],
  ['Learner', 'student'],
];

/** What someone is in this course. Institution and system roles say nothing of that, and give no rights. */
export function roleFrom(roles: readonly string[]): LmsRole | undefined {
  const held = new Set(roles.map(contextRole));
  return PRECEDENCE.find(([name]) => held.has(name))?.[1];
}

function contextRole(role: string): string | undefined {
  // Moodle's rosters use the deprecated bare names.
  if (/^\w+$/.test(role)) return role;
  if (!role.startsWith(MEMBERSHIP)) return undefined;
  const [, principal, name] = /^(?:\/(\w+))?#(\w+)$/.exec(role.slice(MEMBERSHIP.length)) ?? [];
  // Any other sub-role comes with its principal role, if the LMS means that to be held.
  if (principal === undefined) return name;
  return principal === 'Instructor' && name?.startsWith('TeachingAssistant') ? 'TeachingAssistant' : undefined;
}
