import { z } from 'zod';
import { email, line, newPassword } from '../fields.js';

const secret = z.string().max(200).describe('What follows the # in the link');

export const linkBody = z.strictObject({ secret });
export type LinkBody = z.infer<typeof linkBody>;

export const redeemBody = z.strictObject({ secret, password: newPassword });
export type RedeemBody = z.infer<typeof redeemBody>;

export const setupBody = z.strictObject({ secret, email, name: line(), password: newPassword });
export type SetupBody = z.infer<typeof setupBody>;

export const issuedLink = z
  .object({ userId: z.string(), name: z.string(), email: z.string(), url: z.string(), expiresAt: z.date() })
  .meta({ id: 'IssuedLink' });
export type IssuedLink = z.infer<typeof issuedLink>;

export const linkDetails = z.object({
  name: z.string(),
  email: z.string(),
  courseName: z.string().nullable().describe('The course that the password will open; null for the whole account'),
  expiresAt: z.date(),
});
export type LinkDetails = z.infer<typeof linkDetails>;
