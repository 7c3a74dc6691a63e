import type { Schema } from '../../api/types.js';

type Entry = Pick<Schema<'LibraryEntry'>, 'topic' | 'difficulty'>;

/** The entries by topic, in the order of `topics` and then of arrival, each from first exercises to exam level. */
export function toShelves<One extends Entry>(entries: One[], topics: string[]): { topic: string; entries: One[] }[] {
  const easiestFirst = entries.toSorted((a, b) => (a.difficulty ?? 0) - (b.difficulty ?? 0));
  return [...new Set([...topics, ...entries.map(({ topic }) => topic ?? '')])]
    .map((topic) => ({ topic, entries: easiestFirst.filter((entry) => (entry.topic ?? '') === topic) }))
    .filter((shelf) => shelf.entries.length > 0);
}
