import type { Membership, User } from '../../infrastructure/database/generated/client.js';
import { MEMBER_DETAILS } from '../members/enrol.js';
import type { RosterEntry } from './roster-row.js';
import type { RosterReport } from './rosters.schemas.js';

export type CurrentMember = Membership & { user: Pick<User, 'email' | 'name'> };

/** What importing these entries would do to the course's members. */
export function planRoster(entries: RosterEntry[], members: CurrentMember[]): Pick<RosterReport, 'people' | 'missing'> {
  const byEmail = new Map(members.map((member) => [member.user.email, member]));
  const people = entries.map((entry) => {
    const member = byEmail.get(entry.email);
    const person = { ...entry, role: entry.role ?? member?.role ?? 'student' };
    return { ...person, action: actionFor(person, member) };
  });

  const listed = new Set(entries.map(({ email }) => email));
  // Someone known only through an LMS has no address, so no file could list them.
  const missing = members.flatMap(({ userId, role, user: { email, name } }) =>
    role === 'student' && email !== null && !listed.has(email) ? { userId, email, name } : [],
  );
  return { people, missing };
}

function actionFor(entry: RosterEntry, member?: Membership): 'add' | 'update' | 'keep' {
  if (!member) return 'add';
  const differs = (['role', ...MEMBER_DETAILS] as const).some((key) => entry[key] && entry[key] !== member[key]);
  return differs ? 'update' : 'keep';
}
