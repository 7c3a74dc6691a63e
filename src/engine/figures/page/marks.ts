import { FULL_TURN, plus, type Bounds, type Vector } from '../../mechanics/numerics/plane.js';
import { FONT_SIZE, measure } from '../text/metrics.js';
import { runsOf, type Run } from '../text/runs.js';
import { arcPoints, cornersOf, sidesOf, step, type Segment } from './geometry.js';
import { COLOURS, type Ink } from './inks.js';

/** Something on the page. Positions are in pixels, with y upward as in the model. */
export type Mark = Path | Label;

export interface Path {
  readonly kind: 'path';
  /** Where it is filled, loops that run opposite ways make holes. */
  readonly lines: readonly (readonly Vector[])[];
  readonly closed: boolean;
  readonly ink: Ink;
  /** The true circle that `lines` follows. */
  readonly circle?: { readonly center: Vector; readonly radius: number };
}

/** Words that are measured but not yet placed. */
export interface Lettering {
  readonly runs: readonly Run[];
  readonly size: number;
  readonly colour: string;
  readonly width: number;
  readonly height: number;
}

export interface Label extends Lettering {
  readonly kind: 'label';
  readonly center: Vector;
  readonly box: Bounds;
}

export const line = (points: readonly Vector[], ink: Ink): Path => lines([points], ink);
export const lines = (all: Path['lines'], ink: Ink): Path => ({ kind: 'path', lines: all, closed: false, ink });
export const polygon = (corners: readonly Vector[], ink: Ink): Path => region([corners], ink);
export const region = (loops: Path['lines'], ink: Ink): Path => ({ kind: 'path', lines: loops, closed: true, ink });

export function circle(center: Vector, radius: number, ink: Ink): Path {
  return { ...polygon(arcPoints(center, radius, 0, FULL_TURN).slice(1), ink), circle: { center, radius } };
}

export function lettering(text: string, colour: string = COLOURS.line, size = FONT_SIZE): Lettering {
  const runs = runsOf(text);
  return { runs, size, colour, ...measure(runs, size) };
}

export function labelAt(words: Lettering, center: Vector): Label {
  const half = { x: words.width / 2, y: words.height / 2 };
  return { ...words, kind: 'label', center, box: { min: step(center, half, -1), max: step(center, half, 1) } };
}

/** How far a label reaches from its centre along a direction. */
export function reachOf({ width, height }: Lettering, { x, y }: Vector): number {
  return (Math.abs(x) * width + Math.abs(y) * height) / 2;
}

/** A label whose nearest side or corner is `gap` from a point, in a direction. */
export function labelBeside(words: Lettering, point: Vector, direction: Vector, gap: number): Label {
  const near = step(point, direction, gap);
  const lean = (component: number): number => Math.max(-1, Math.min(1, 2.2 * component)) / 2;
  return labelAt(words, { x: near.x + lean(direction.x) * words.width, y: near.y + lean(direction.y) * words.height });
}

const SEGMENTS = new WeakMap<Mark, readonly Segment[]>();

export function segmentsOf(mark: Mark): readonly Segment[] {
  const segments =
    SEGMENTS.get(mark) ??
    (mark.kind === 'label'
      ? sidesOf(cornersOf(mark.box), true)
      : mark.lines.flatMap((points) => sidesOf(points, mark.closed)));
  SEGMENTS.set(mark, segments);
  return segments;
}

export function shifted(mark: Mark, shift: Vector): Mark {
  if (mark.kind === 'label') return labelAt(mark, plus(mark.center, shift));
  const circle = mark.circle && { ...mark.circle, center: plus(mark.circle.center, shift) };
  return { ...mark, circle, lines: mark.lines.map((points) => points.map((point) => plus(point, shift))) };
}
