import { boundsOf, minus, times, type Vector } from '../../mechanics/numerics/plane.js';
import { between, clamp } from './geometry.js';

/** A position in a model. Plane models leave out z. */
export interface Position extends Vector {
  readonly z?: number;
}

/** How a model's positions fall on the page. */
export interface View {
  /** Pixels to a working unit of length. */
  readonly scale: number;
  readonly at: (position: Position) => Vector;
  /** Whether it is out of scale, as a last resort for a body that could not be read otherwise. */
  readonly isDistorted?: boolean;
}

/** The room that the body itself takes on the page, in pixels. */
export interface Room {
  readonly width: number;
  readonly height: number;
}

export const USUAL_ROOM: Room = { width: 360, height: 260 };
const MOST_ENLARGEMENT = 1.6;

export interface Fit {
  readonly room?: Room;
  /** The page grows, up to a point, to give the smallest `length` in the model so many `pixels`. */
  readonly detail?: { readonly length: number; readonly pixels: number };
  /** From space to the plane of the page, before scaling. */
  readonly project?: (position: Position) => Vector;
}

export function fitView(
  positions: readonly Position[],
  { room = USUAL_ROOM, detail, project = (p) => p }: Fit = {},
): View {
  const { min, max } = boundsOf(positions.map(project));
  const fitted = Math.min(room.width / (max.x - min.x), room.height / (max.y - min.y));
  const enlargement = detail ? clamp(detail.pixels / (detail.length * fitted), 1, MOST_ENLARGEMENT) : 1;
  const scale = Number.isFinite(fitted) && fitted > 0 ? fitted * enlargement : 1;
  const middle = between(min, max);
  return { scale, at: (position) => times(minus(project(position), middle), scale) };
}

/** The least gap between any two of these values that differ. */
export function leastGap(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const noise = 1e-6 * ((sorted.at(-1) ?? 0) - (sorted[0] ?? 0));
  const gaps = sorted.map((value, index) => value - (sorted[index - 1] ?? value));
  return gaps.reduce((smallest, gap) => (gap > noise ? Math.min(smallest, gap) : smallest), Infinity);
}
