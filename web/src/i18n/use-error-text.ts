import { useMessages, useTranslations } from 'use-intl';
import { ApiError } from '../api/api-error.js';
import { languageOf } from './languages.js';
import { locale } from './locale.js';

/** The server's own words are for programmers in these cases, and more exact than the catalogue's in the others. */
const REWORDED =
  /^(offline|internal-error|unauthenticated|not-found|not-open|closed|unreadable-answers|not-a-student)$/;

/** Says what went wrong, in the user's language wherever the catalogue knows the error's code. */
export function useErrorText(): (error: unknown) => string {
  const t = useTranslations('errors');
  const known: Partial<Record<string, string>> = useMessages().errors.codes;
  return (error) => {
    if (!(error instanceof ApiError)) return t('unexpected');
    const prefersServer = languageOf(locale.get()) === 'en' && !REWORDED.test(error.code);
    return (prefersServer && error.message) || known[error.code] || error.message || t('unexpected');
  };
}
