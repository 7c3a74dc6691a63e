import { distance, type Vector } from '../../mechanics/numerics/plane.js';
import { between, leftOf, opposite, step, towards } from '../page/geometry.js';
import { CENTER_LINE, THIN } from '../page/inks.js';
import { labelBeside, lettering, line, lines, type Lettering } from '../page/marks.js';
import type { Option, Sheet } from '../page/sheet.js';
import { arrow, arrowhead } from './arrows.js';

/** Marks a radius by an arrow from the centre to one of `rim`, which lists the better places first. */
export function markRadius(
  sheet: Sheet,
  center: Vector,
  rim: readonly Vector[],
  text: string,
  isCenterSeen = true,
): void {
  // On a leader, a bare length could be taken for a diameter.
  const [bare, prefixed] = [lettering(text), lettering(text.includes('$') ? text : `$R$ ${text}`)];
  const options = rim.flatMap((point, order) =>
    [...(isCenterSeen ? within(center, point, bare) : []), ...beyond(center, point, prefixed)].map(
      ({ marks, cost }) => ({
        marks,
        cost: cost + order,
      }),
    ),
  );
  sheet.choose(options);
}

function within(center: Vector, point: Vector, words: Lettering): Option[] {
  if (distance(center, point) < Math.max(44, words.width + 6)) return [];
  const side = leftOf(towards(center, point));
  return [side, opposite(side)].flatMap((direction) =>
    [0.5, 0.35, 0.65].map((share, order) => ({
      marks: [labelBeside(words, between(center, point, share), direction, 4), ...arrow(center, point)],
      cost: 2 * order,
    })),
  );
}

function beyond(center: Vector, point: Vector, words: Lettering): Option[] {
  const outward = towards(center, point);
  const shelf = { x: outward.x < 0 ? -1 : 1, y: 0 };
  return [18, 30, 46, 66, 92, 125, 170, 230, 320].map((length) => {
    const elbow = step(point, outward, length);
    const end = step(elbow, shelf, 7);
    const leader = [line([point, elbow, end], THIN), arrowhead(point, opposite(outward))];
    return { marks: [labelBeside(words, end, shelf, 3), ...leader], cost: 22 + length / 3 };
  });
}

export function markCenter(sheet: Sheet, center: Vector, arm = 5): void {
  const { x, y } = center;
  const across = [
    { x: x - arm, y },
    { x: x + arm, y },
  ];
  const upright = [
    { x, y: y - arm },
    { x, y: y + arm },
  ];
  sheet.draw(lines([across, upright], { ...CENTER_LINE, dashes: undefined }));
}

/** Shares of an arc at which to mark its radius: those that lie aslant first, clear of axes and dimensions. */
export function aslant(points: readonly Vector[], center: Vector): Vector[] {
  const squareness = (point: Vector): number => {
    const { x, y } = towards(center, point);
    return Math.abs(Math.abs(x) - Math.abs(y) - 0.2) - 0.05 * (x + y);
  };
  return points.toSorted((a, b) => squareness(a) - squareness(b));
}
