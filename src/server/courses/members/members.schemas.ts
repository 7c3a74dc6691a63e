import { z } from 'zod';
import { email, line, role } from '../../identity/fields.js';
import { issuedLink } from '../../identity/links/links.schemas.js';
import { userQuery } from '../../identity/users/users.schemas.js';

const detail = line().nullable().optional();

export const memberBody = z.strictObject({
  email,
  name: line(),
  role,
  studentId: detail,
  loginId: detail,
  lmsId: detail,
  section: line(1000).nullable().optional(),
});
export type MemberBody = z.infer<typeof memberBody>;

export const memberChanges = memberBody.omit({ email: true }).partial();
export type MemberChanges = z.infer<typeof memberChanges>;

export const memberQuery = userQuery.extend({ role: z.enum(role.options).optional() });
export type MemberQuery = z.infer<typeof memberQuery>;

export const memberRemoval = z.object({
  erase: z.stringbool().optional().describe('Also delete their work and grades in this course, for good'),
});
export type MemberRemoval = z.infer<typeof memberRemoval>;

export const memberView = z
  .object({
    userId: z.string(),
    email: z.string().nullable(),
    name: z.string(),
    role,
    studentId: z.string().nullable(),
    loginId: z.string().nullable(),
    lmsId: z.string().nullable(),
    section: z.string().nullable(),
    signIn: z
      .enum(['needs-link', 'course-password', 'own-account', 'lms'])
      .describe('How they get in. An instructor can issue a link in the first two cases'),
    createdAt: z.date(),
  })
  .meta({ id: 'Member' });
export type MemberView = z.infer<typeof memberView>;

export const invitations = z.object({ items: z.array(issuedLink) });
export type Invitations = z.infer<typeof invitations>;
