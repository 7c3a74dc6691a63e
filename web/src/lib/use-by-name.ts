import { useMemo } from 'react';
import { useLocale } from 'use-intl';
import { matches } from './search.js';

/** The people whom the query finds, in the alphabetical order of the user's language. */
export function useByName<
  Person extends { name: string; email?: string | null; studentId?: string | null; section?: string | null },
>(people: readonly Person[], query = ''): Person[] {
  const locale = useLocale();
  const collator = useMemo(() => new Intl.Collator(locale, { numeric: true }), [locale]);
  return useMemo(
    () =>
      people
        .filter(({ name, email, studentId, section }) => matches(query, name, email, studentId, section))
        .sort((a, b) => collator.compare(a.name, b.name)),
    [people, query, collator],
  );
}
