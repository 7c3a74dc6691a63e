import type { Cable, Contact, Point, Wrap } from '../layout/types.js';
import type { Linear } from './linear.js';

export const MODES = ['slip', 'tip', 'lift', 'slack'] as const;
export type Mode = (typeof MODES)[number];

interface Inequality {
  /** The contact, or the cable and its run or stop. */
  readonly place: string;
  /** Never negative in equilibrium. */
  readonly room: Linear;
  /** The force that `room` is the small difference of, where there is one: a near thing is judged against it. */
  readonly yardstick?: Linear;
}

/** Something that equilibrium needs besides the equations, named for what happens when it fails. */
export type Condition = Inequality &
  (
    | { readonly mode: 'lift'; readonly contact: Contact }
    /** The other end of the face lifts. */
    | { readonly mode: 'tip'; readonly contact: Contact; readonly about: Point }
    /** The friction on `on` reaches μN along the tangent, or with a `sense` of −1 against it. */
    | { readonly mode: 'slip'; readonly contact: Contact; readonly sense: 1 | -1 }
    /** The tension in run `tight` reaches e^(μβ) times that in run `loose`. */
    | {
        readonly mode: 'slip';
        readonly cable: Cable;
        readonly wrap: Wrap;
        readonly tight: number;
        readonly loose: number;
      }
    /** Ideal pulleys give several runs one tension. */
    | { readonly mode: 'slack'; readonly cable: Cable; readonly runs: readonly number[] }
  );

/** The same in every draw. */
export function idOf(condition: Condition): string {
  const { mode, place } = condition;
  if ('about' in condition) return `${mode} ${place} ${condition.about.name}`;
  if ('tight' in condition) return `${mode} ${place} ${condition.tight}`;
  return 'sense' in condition ? `${mode} ${place} ${condition.sense}` : `${mode} ${place}`;
}

/** Whether one condition is the opening of a contact, or the slackening of a cable, whose grip the other limits. */
export function releases(opening: Condition, grip: Condition): boolean {
  if (opening.mode === 'lift') return grip.mode !== 'lift' && grip.place === opening.place;
  return (
    opening.mode === 'slack' &&
    'wrap' in grip &&
    grip.cable.name === opening.cable.name &&
    [grip.tight, grip.loose].some((run) => opening.runs.includes(run))
  );
}
