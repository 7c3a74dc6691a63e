import { z } from 'zod';
import { email, newPassword } from '../fields.js';

const typedPassword = z.string().max(1024);

export const signInBody = z.strictObject({ email, password: typedPassword });
export type SignInBody = z.infer<typeof signInBody>;

export const passwordChangeBody = z.strictObject({ currentPassword: typedPassword, password: newPassword });
export type PasswordChangeBody = z.infer<typeof passwordChangeBody>;

export const session = z.object({ token: z.string(), userId: z.string(), expiresAt: z.date() }).meta({ id: 'Session' });
export type Session = z.infer<typeof session>;
