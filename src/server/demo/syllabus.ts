import type { AssignmentChanges } from '../assignments/assignment.schemas.js';

/** One assignment of the demo course. Days are counted from the day on which the demo is first served. */
export interface Lesson {
  readonly title: string;
  /** Each item is one problem from a topic, or a pool with one from each of several. */
  readonly items: readonly (string | { readonly topics: readonly string[]; readonly draw: number })[];
  readonly days: { readonly opens: number; readonly due?: number; readonly closes?: number };
  readonly settings: AssignmentChanges;
  /** The share of the class that has worked on it. */
  readonly turnout: number;
}

export const SYLLABUS: readonly Lesson[] = [
  {
    title: 'Centroids',
    items: ['centroid', 'centroid', 'centroid'],
    days: { opens: -21, due: -14 },
    settings: {},
    turnout: 1,
  },
  {
    title: 'Moments of inertia',
    items: ['inertia', 'inertia'],
    days: { opens: -14, due: -7, closes: -5 },
    settings: { maxAttempts: 3, latePenaltyPerDay: 0.1 },
    turnout: 0.92,
  },
  {
    title: 'Trusses',
    items: ['truss', 'truss'],
    days: { opens: -7, due: 14 },
    settings: { maxAttempts: 5, solutions: 'whenFinished' },
    turnout: 0.8,
  },
  {
    title: 'Friction',
    items: ['friction', 'friction'],
    days: { opens: -4 },
    settings: { solutions: 'whenFinished' },
    turnout: 0.6,
  },
  {
    title: 'Pulley practice',
    items: ['pulley', 'pulley'],
    days: { opens: -4 },
    settings: { mode: 'practice' },
    turnout: 0.5,
  },
  {
    title: 'Timed quiz',
    items: [{ topics: ['centroid', 'inertia', 'truss'], draw: 2 }],
    days: { opens: -1, due: 21 },
    settings: { mode: 'exam', timeLimitMinutes: 30 },
    turnout: 0,
  },
];
