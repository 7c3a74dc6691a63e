import { distance, type Vector } from '../../mechanics/numerics/plane.js';
import type { Survey } from '../dimensions/survey.js';
import type { Given, Givens } from '../givens/givens.js';
import { each, type Varied } from '../givens/varied.js';
import { COSTS } from '../page/clutter.js';
import { between, leftOf, opposite, step, towards } from '../page/geometry.js';
import { CENTER_LINE, THIN } from '../page/inks.js';
import { labelBeside, lettering, line, lines, type Lettering } from '../page/marks.js';
import type { Option, Sheet } from '../page/sheet.js';
import { phrase } from '../text/phrases.js';
import { arrow, arrowhead } from './arrows.js';

const DIAMETER = 'diameter';

export interface RadiusStyle {
  /** Whether `text` is the diameter. */
  readonly isDiameter?: boolean;
  /** How many like circles the mark stands for. */
  readonly count?: number;
}

/** The size of a circle as a figure gives it: by its diameter where the author did, or has for another circle. */
export function sizeOfCircle(
  givens: Givens,
  survey: Survey,
  radius: Varied<number>,
): { given: Given; isDiameter: boolean } {
  const [own, double] = [givens.length(radius), givens.length(each(radius, (value) => 2 * value))];
  const isChosen = double.kind === 'parameter' || (double.kind === 'unknown' && own.kind !== 'unknown');
  const isDiameter = own.kind !== 'parameter' && own.kind !== 'unknown' && (isChosen || survey.tally.has(DIAMETER));
  if (isDiameter) survey.isFirst(DIAMETER);
  return { given: isDiameter ? double : own, isDiameter };
}

/** On a leader, a bare length could be a radius or a diameter. */
function onLeader(text: string, { isDiameter, count = 1 }: RadiusStyle, locale: string): string {
  const times = count > 1 ? `${count} × ` : '';
  if (isDiameter) return `${times}Ø ${text}`;
  if (!text.includes('$')) return `${times}$R$ ${text}`;
  return times + (/^\$\{?r/i.test(text) ? text : phrase('figure.radius', text, locale));
}

/** Marks a radius by an arrow from the centre to one of `rim`, which lists the better places first. */
export function markRadius(
  sheet: Sheet,
  center: Vector,
  rim: readonly Vector[],
  text: string,
  isCenterSeen = true,
  style: RadiusStyle = {},
): void {
  const [bare, prefixed] = [lettering(text), lettering(onLeader(text, style, sheet.locale))];
  const mayStartAtCenter = isCenterSeen && !style.isDiameter && (style.count ?? 1) === 1;
  const options = rim.flatMap((point, order) =>
    [...(mayStartAtCenter ? within(sheet, center, point, bare) : []), ...beyond(center, point, prefixed)].map(
      ({ marks, cost }) => ({
        marks,
        cost: cost + order,
      }),
    ),
  );
  sheet.choose(options);
}

function within(sheet: Sheet, center: Vector, point: Vector, words: Lettering): Option[] {
  if (distance(center, point) < Math.max(44, words.width + 6)) return [];
  const side = leftOf(towards(center, point));
  return [side, opposite(side)].flatMap((direction) =>
    [0.5, 0.35, 0.65].map((share, order) => {
      const middle = between(center, point, share);
      // A label inside a smaller circle would be read as the size of that one.
      const isFencedOff = sheet.clutter.cost(line([middle, between(center, point, 0.96)], THIN)) >= COSTS.crossing;
      return {
        marks: [labelBeside(words, middle, direction, 4), ...arrow(center, point)],
        cost: 2 * order + (isFencedOff ? 100 : 0),
      };
    }),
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
