import { z } from 'zod';
import { personalWork } from '../gradebook/personal-work.js';
import { role } from '../identity/fields.js';
import { tokenView } from '../identity/tokens/tokens.schemas.js';

const text = z.string().nullable();

export const personalData = z
  .object({
    exportedAt: z.date(),
    user: z.object({ id: z.string(), email: text, name: z.string(), locale: text, createdAt: z.date() }),
    memberships: z.array(
      z.object({
        course: z.object({ id: z.string(), name: z.string() }),
        role,
        studentId: text,
        loginId: text,
        lmsId: text,
        section: text,
        createdAt: z.date(),
      }),
    ),
    tokens: z.array(tokenView).describe('Empty unless the whole account is exported'),
    lmsIdentities: z
      .array(z.object({ issuer: z.string(), subject: z.string() }))
      .describe('Empty unless the whole account is exported'),
    work: personalWork,
  })
  .meta({ id: 'PersonalData' });
export type PersonalData = z.infer<typeof personalData>;
