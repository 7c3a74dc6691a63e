import { z } from 'zod';
import type { Token } from '../../infrastructure/database/generated/client.js';
import { line } from '../fields.js';

export const tokenBody = z.strictObject({
  name: line(100).optional(),
  expiresInDays: z.int().min(1).max(3650).optional(),
});
export type TokenBody = z.infer<typeof tokenBody>;

export const tokenView = z
  .object({
    id: z.string(),
    kind: z.enum(['session', 'api', 'setting']),
    name: z.string().nullable(),
    createdAt: z.date(),
    expiresAt: z.date().nullable(),
  })
  .meta({ id: 'Token' });
export type TokenView = z.infer<typeof tokenView>;

export const newToken = tokenView.extend({ token: z.string().describe('Shown only this once') });
export type NewToken = z.infer<typeof newToken>;

export function toTokenView({ id, kind, name, createdAt, expiresAt }: Token): TokenView {
  return { id, kind, name, createdAt, expiresAt };
}
