import { z } from 'zod';
import { oneLine } from '../../outgoing/reply.js';

/** An LMS's id for something. It is compared exactly, so it is never trimmed or folded. */
export const lmsId = z
  .union([z.string(), z.int().transform(String)])
  .pipe(z.string().regex(/^[^\p{Cc}\p{Surrogate}]{1,255}$/u, 'Must be 1 to 255 characters'));

/** LMSs leave an optional value out, or send null, an empty string or an empty array in its place. */
export function optional<Schema extends z.ZodType>(schema: Schema): z.ZodCatch<z.ZodOptional<Schema>> {
  return schema.optional().catch(undefined);
}

export const label = optional(z.string().transform((text) => oneLine(text, 200) || undefined));

export const serviceUrl = z
  .url({ protocol: /^https?$/ })
  .max(2000)
  .regex(/^[^\p{Cc}\p{Surrogate}]+$/u);

/** What a launch and a roster both say of someone, as far as the LMS's privacy settings allow. */
export const personFields = { name: label, given_name: label, family_name: label, email: label };

export function nameOf(person: Partial<Record<keyof typeof personFields, string>>): string | undefined {
  const inParts = [person.given_name, person.family_name].filter(Boolean).join(' ');
  return person.name ?? (inParts || person.email);
}
