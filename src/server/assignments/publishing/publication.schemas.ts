import { z } from 'zod';

export const publicationReply = z
  .object({
    state: z.enum(['unpublished', 'dealing', 'ready', 'failed']),
    publishedAt: z.date().nullable(),
    total: z.int().describe('A variant of each item for each student.'),
    made: z.int(),
    failed: z.int(),
    failures: z.array(z.object({ itemId: z.guid(), reason: z.string(), students: z.int() })),
  })
  .meta({ id: 'Publication' });

export type PublicationReply = z.infer<typeof publicationReply>;
