import { z } from 'zod';

const ADDRESS = /^[^\s@",;:<>()[\]\\\p{C}]+@[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+$/u;

/** One line of text, without the spaces round it. */
export function line(maxLength = 200): z.ZodString {
  return z
    .string()
    .trim()
    .min(1, 'Must not be blank')
    .max(maxLength)
    .refine((text) => !/\p{Cc}/u.test(text), 'Must be one line, without control characters');
}

export const email = z
  .string()
  .trim()
  .toLowerCase()
  .normalize()
  .max(254, { abort: true })
  .refine((text) => ADDRESS.test(text), 'Must be an email address, such as ada@example.edu');

export const role = z.enum(['student', 'assistant', 'instructor']).meta({ id: 'Role' });

export const newPassword = z.string().min(10, 'Must have at least 10 characters').max(256);

export const locale = z
  .string()
  .max(35, { abort: true })
  .refine(isLanguageTag, 'Must be a language tag, such as en, es-MX or fa');

export function isLanguageTag(text: string): boolean {
  return /^[a-z]{2,3}(-[a-z\d]{2,8}){0,3}$/i.test(text);
}
