import * as z from 'zod';
import { LIMITS } from './limits.js';

/** Words for people, in one language or by language. */
export function text(most: number = LIMITS.textCharacters): z.ZodType<string | Record<string, string>> {
  const words = z.string().trim().min(1).max(most);
  const byLanguage = z
    .record(z.string(), words)
    .refine((texts) => Object.keys(texts).length > 0 && Object.keys(texts).every(isLanguageTag), 'text.languages');
  return z.union([words, byLanguage]);
}

function isLanguageTag(tag: string): boolean {
  return /^[a-z]{2,3}(-[A-Za-z\d]{2,8})*$/.test(tag);
}
