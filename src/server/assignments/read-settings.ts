import { invalid } from '../infrastructure/http/api-error.js';
import type { AssignmentChanges } from './assignment.schemas.js';
import { readTime, YEARS, type Edge } from './policy/calendar.js';
import { contradictionsIn } from './policy/consistency.js';
import { DEFAULT_SETTINGS, settingsOf, type AssignmentSettings } from './policy/policy.js';

/** The settings after these changes. A new mode brings its own defaults for what it governs, unless they are given. */
export function readSettings(
  changes: AssignmentChanges,
  timeZone: string,
  current: AssignmentSettings = DEFAULT_SETTINGS.homework,
): AssignmentSettings {
  const mode = changes.mode ?? current.mode;
  const { keep, choiceScoring, hints, solutions } = mode === current.mode ? current : DEFAULT_SETTINGS[mode];
  const time = (field: 'opensAt' | 'dueAt' | 'closesAt', edge: Edge): Date | null => {
    const text = changes[field];
    return text === undefined ? current[field] : readTimeField(field, text, timeZone, edge);
  };
  const times = { opensAt: time('opensAt', 'start'), dueAt: time('dueAt', 'end'), closesAt: time('closesAt', 'end') };
  const settings = settingsOf({ ...current, keep, choiceScoring, hints, solutions, ...changes, ...times });
  const contradictions = contradictionsIn(settings);
  if (contradictions.length > 0) throw invalid(contradictions);
  return settings;
}

export function readTimeField(path: string, text: string | null, timeZone: string, edge: Edge): Date | null {
  const time = text === null ? null : readTime(text, timeZone, edge);
  if (time || text === null) return time;
  const examples = '2027-03-14, 2027-03-14T23:59 or 2027-03-15T04:59Z';
  throw invalid([
    { path, message: `Must be a date or time from ${YEARS.first} to ${YEARS.last}, such as ${examples}` },
  ]);
}
