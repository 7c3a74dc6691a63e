import { z } from 'zod';
import { locale } from '../identity/fields.js';

export const localeQuery = z.object({
  locale: locale.optional().describe("The reply's language, and how decimal commas are read. By default the caller's."),
});

export type LocaleQuery = z.infer<typeof localeQuery>;
