import { heading, type Vector } from '../../mechanics/numerics/plane.js';
import { arcPoints, bearing, between, step, unit } from '../page/geometry.js';
import { COLOURS, GUIDE, THIN } from '../page/inks.js';
import { labelAt, labelBeside, lettering, line, reachOf, type Mark } from '../page/marks.js';
import { placesOnLeaders, type Option, type Sheet } from '../page/sheet.js';
import { curvedArrow } from './arrows.js';

/** An angle at a vertex on the page, swept counter-clockwise from the direction `from`. */
export interface Corner {
  readonly vertex: Vector;
  readonly from: Vector;
  readonly sweep: number;
  /** Whether there is a line along `from` already. */
  readonly hasSide?: boolean;
  /** Whether the line that it is measured to stops at the vertex, and must be produced. */
  readonly isProduced?: boolean;
  /** The length of the side that it is measured to, beyond which the arc should not lie. */
  readonly reach?: number;
}

const RADII = [30, 38, 24, 48, 60, 76, 96, 120];

/** Marks an angle at the clearest of several corners that show it. */
export function markAngle(sheet: Sheet, corners: readonly Corner[], text: string): void {
  const words = lettering(text);
  const options = corners.flatMap(({ vertex, from, sweep, hasSide, isProduced, reach = Infinity }, order) =>
    RADII.flatMap((radius): (Option & { middle: Vector; isLabelled: boolean })[] => {
      const outward = heading(bearing(from) + sweep / 2);
      const middle = step(vertex, outward, radius);
      const side = (length: number): Mark[] =>
        [...(hasSide ? [] : [from]), ...(isProduced ? [heading(bearing(from) + sweep)] : [])].map((way) =>
          line([step(vertex, way, isProduced ? 2 : 6), step(vertex, way, length)], GUIDE),
        );
      const arc =
        Math.abs(sweep) * radius > 20
          ? curvedArrow(vertex, radius, bearing(from), sweep)
          : [line(arcPoints(vertex, radius, bearing(from), sweep), THIN)];
      const cost =
        4 * order +
        Math.abs(radius - (Math.abs(sweep) < 0.3 ? 50 : 32)) / 2 +
        (radius > reach ? 40 + 2 * (radius - reach) : 0);
      const inside = labelAt(words, step(middle, outward, 4 + reachOf(words, outward)));
      const behind = heading(bearing(from) - (Math.sign(sweep) * Math.PI) / 2);
      const outside = labelBeside(words, step(vertex, from, radius), behind, 4);
      // A narrow angle's own sides would run through its label, so they stop at the arc.
      const isNarrow = Math.abs(sweep) * radius < words.height + 4;
      return [
        { marks: [...side(radius + (isNarrow ? 1 : 14)), ...arc, inside], cost, middle, isLabelled: true },
        { marks: [...side(radius + 10), ...arc, outside], cost: cost + 45, middle, isLabelled: true },
        { marks: [...side(radius + 10), ...arc], cost: cost + 130, middle, isLabelled: false },
      ];
    }),
  );
  const chosen = sheet.choose(options);
  if (chosen && !chosen.isLabelled) sheet.choose(placesOnLeaders(words, chosen.middle));
}

/** A slope as whole numbers: so far across for so far up. */
export interface Slope {
  readonly run: number;
  readonly rise: number;
}

const STEEPEST_RATIO = 24;

export function wholeSlope({ x, y }: Vector): Slope | undefined {
  for (let run = 1; run <= STEEPEST_RATIO; run++) {
    const rise = Math.abs((run * y) / x);
    if (rise > 0.5 && rise < STEEPEST_RATIO + 0.5 && Math.abs(rise - Math.round(rise)) < 1e-6)
      return { run, rise: Math.round(rise) };
  }
  return undefined;
}

/** Draws a small right triangle against a line, with the slope on its legs. `clearance` is half the line's thickness. */
export function markSlope(sheet: Sheet, from: Vector, to: Vector, { run, rise }: Slope, clearance = 0): void {
  const along = unit({ x: to.x - from.x, y: to.y - from.y });
  const figure = (value: number): ReturnType<typeof lettering> => lettering(String(value), COLOURS.line, 12);
  const options = [0.5, 0.62, 0.38, 0.74, 0.26, 0.86, 0.14].flatMap((share, order) =>
    [1, -1].map((sense): Option => {
      const outward = { x: sense * Math.sign(along.x), y: -sense * Math.sign(along.y) };
      const middle = step(
        between(from, to, share),
        { x: outward.x * Math.abs(along.y), y: outward.y * Math.abs(along.x) },
        clearance,
      );
      const [a, b] = [step(middle, along, -14 * sense), step(middle, along, 14 * sense)];
      const corner = { x: b.x, y: a.y };
      const labels = [
        labelBeside(figure(run), between(a, corner), { x: 0, y: outward.y }, 2.5),
        labelBeside(figure(rise), between(corner, b, 0.4), { x: outward.x, y: 0 }, 3.5),
      ];
      return { marks: [...labels, line([a, corner, b], THIN)], cost: 3 * order };
    }),
  );
  sheet.choose(options);
}
