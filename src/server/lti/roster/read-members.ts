import { z } from 'zod';
import { label, lmsId, nameOf, optional, personFields } from '../protocol/fields.js';
import { roleFrom } from '../protocol/roles.js';
import type { LmsPerson } from './enrol-from-lms.js';

const member = z.object({
  ...personFields,
  user_id: lmsId,
  roles: z.array(z.string()).nullish(),
  status: optional(z.string()),
  lis_person_sourcedid: label,
  ext_user_username: label,
});
type Member = z.infer<typeof member>;

export const rosterPage = z.object({ members: z.array(member) }).transform(({ members }) => members);

export interface Roster {
  /** Those to enrol. A designer is not among them, as only a launch can give that role. */
  people: LmsPerson[];
  /** Everyone who is in the course with any role of ours, by subject. */
  present: Set<string>;
}

/** Roles are filtered here, since Moodle's next link loses the filter. Someone in two sections may be listed twice. */
export function toRoster(members: Member[]): Roster {
  const active = new Map<string, Member>();
  for (const member of members) {
    if ((member.status || 'Active').toLowerCase() !== 'active') continue;
    const roles = [...(active.get(member.user_id)?.roles ?? []), ...(member.roles ?? [])];
    active.set(member.user_id, { ...member, roles });
  }
  const roster: Roster = { people: [], present: new Set() };
  for (const [subject, member] of active) {
    const role = roleFrom(member.roles ?? []);
    if (role) roster.present.add(subject);
    if (!role || role === 'designer') continue;
    const details = { studentId: member.lis_person_sourcedid, loginId: member.ext_user_username };
    roster.people.push({ subject, role, name: nameOf(member), ...details });
  }
  return roster;
}
