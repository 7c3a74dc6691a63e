import { z } from 'zod';
import type { Password, User } from '../../infrastructure/database/generated/client.js';
import { pageQuery } from '../../infrastructure/http/paging.js';
import { email, line, locale } from '../fields.js';

export const userBody = z.strictObject({
  email,
  name: line(),
  isAdmin: z.boolean().optional(),
  canCreateCourses: z.boolean().optional(),
});
export type UserBody = z.infer<typeof userBody>;

export const userChanges = userBody.partial();
export type UserChanges = z.infer<typeof userChanges>;

export const profileChanges = z.strictObject({ name: line(), locale: locale.nullable() }).partial();
export type ProfileChanges = z.infer<typeof profileChanges>;

export const userQuery = pageQuery.extend({
  q: z.string().trim().max(200).optional().describe('Part of a name or an address'),
});
export type UserQuery = z.infer<typeof userQuery>;

const person = z.object({
  id: z.string(),
  email: z.string().nullable(),
  name: z.string(),
  isAdmin: z.boolean(),
  canCreateCourses: z.boolean(),
});

export const userView = person
  .extend({
    password: z.enum(['none', 'course', 'verified']).describe('Whether a password opens some courses or the account'),
    createdAt: z.date(),
  })
  .meta({ id: 'User' });
export type UserView = z.infer<typeof userView>;

export const profile = person
  .extend({
    locale: z.string().nullable().describe('Null follows the browser'),
    confined: z.boolean().describe('Whether this token reaches only some courses, and not the whole account'),
    courseId: z.string().nullable().describe('The one course that a launch from an LMS reaches'),
    authoringOnly: z.boolean().describe("An LMS's course designer, who reaches no grades or people"),
    tokenId: z.string(),
    expiresAt: z.date().nullable(),
  })
  .meta({ id: 'Profile' });
export type Profile = z.infer<typeof profile>;

export function toUserView(user: User & { passwords: Password[] }): UserView {
  const { id, email, name, isAdmin, canCreateCourses, createdAt, passwords } = user;
  const password = passwords.some(({ verified }) => verified) ? 'verified' : passwords.length > 0 ? 'course' : 'none';
  return { id, email, name, isAdmin, canCreateCourses, password, createdAt };
}
