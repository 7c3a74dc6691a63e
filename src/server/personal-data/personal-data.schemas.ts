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
    lmsGrades: z
      .array(
        z.object({ courseId: z.string(), activity: text, points: z.number().nullable(), sentAt: z.date().nullable() }),
      )
      .describe('What each column of an LMS was last sent'),
    webhookDeliveries: z
      .array(z.object({ type: z.string(), host: z.string(), createdAt: z.date() }))
      .describe('What other systems have been told about them lately'),
    work: personalWork,
  })
  .meta({ id: 'PersonalData' });
export type PersonalData = z.infer<typeof personalData>;
