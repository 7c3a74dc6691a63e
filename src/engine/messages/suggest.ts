import { distance } from 'fastest-levenshtein';
import { message, type Message } from './message.js';

const MOST_LISTED = 14;

/** The known name that `name` is most likely a misspelling of, if any is close. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  const typed = name.toLowerCase();
  const letters = sortLetters(typed);
  let nearest: string | undefined;
  let least = Math.floor(name.length / 3) + 0.5;
  for (const candidate of known) {
    const lower = candidate.toLowerCase();
    if (Math.abs(lower.length - typed.length) > least) continue;
    const edits = distance(typed, lower);
    // Two letters swapped are one slip, though they are two edits.
    const slips = edits === 2 && sortLetters(lower) === letters ? 1 : edits;
    const score = slips + distance(name, candidate) / 100;
    if (score < least) [nearest, least] = [candidate, score];
  }
  return nearest;
}

function sortLetters(word: string): string {
  return [...word].sort().join('');
}

/** The sentence that ends a message about an unknown name: the nearest one, or else those there are. */
export function suggest(name: string, known: Iterable<string>): Message {
  const names = [...known];
  const nearest = nearestName(name, names);
  if (nearest !== undefined) return message('suggest.nearest', { name: nearest });
  if (names.length === 0) return message('suggest.none');
  return names.length > MOST_LISTED
    ? message('suggest.some', { names: names.slice(0, MOST_LISTED).join(', ') })
    : message('suggest.all', { names: { or: names } });
}
