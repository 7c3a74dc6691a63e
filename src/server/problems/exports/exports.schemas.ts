import { z } from 'zod';
import { locale } from '../../identity/fields.js';
import { seed } from '../authoring/authoring.schemas.js';

const MOST_VARIANTS = 500;

export const exportQuery = z
  .object({
    problems: z
      .string()
      .transform((ids) => [...new Set(ids.toLowerCase().split(','))])
      .pipe(z.array(z.uuid()))
      .describe('Their ids, in order, with commas between them'),
    variants: z.coerce.number().int().min(1).default(1).describe('Of each problem'),
    seed,
    locale: locale.optional(),
  })
  .refine(({ problems, variants }) => problems.length * variants <= MOST_VARIANTS, {
    path: ['variants'],
    message: `An export holds at most ${MOST_VARIANTS} variants in all`,
  });
export type ExportQuery = z.infer<typeof exportQuery>;
