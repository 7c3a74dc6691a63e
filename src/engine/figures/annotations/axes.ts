import { dot, minus, type Vector } from '../../mechanics/numerics/plane.js';
import type { Context } from '../drawing.js';
import { opposite, step } from '../page/geometry.js';
import { CENTER_LINE, SPACER, THIN, type Ink } from '../page/inks.js';
import { labelBeside, lettering, line } from '../page/marks.js';
import type { Sheet } from '../page/sheet.js';
import { arrowhead } from './arrows.js';

/** An axis on the page. */
export interface AxisLine {
  readonly origin: Vector;
  readonly direction: Vector;
  readonly name: string;
  /** A line through the whole body, named at both ends, in place of an arrow from the origin. */
  readonly isLine?: boolean;
  /** For a line that starts at its origin, and is named only at its far end. */
  readonly isNamedOnce?: boolean;
  /** How far from the origin it comes into sight. */
  readonly hiddenFor?: number;
}

const OVERSHOOT = 28;
const FAR = 1000;

const reachOver = (body: readonly Vector[], origin: Vector, way: Vector): number =>
  body.reduce((most, point) => Math.max(most, dot(minus(point, origin), way)), 0);

/** For an axis that is drawn after the dimensions: keeps their labels off it, and where it runs by `body`, their lines outside it. */
export function reserveAxis(
  sheet: Sheet,
  { origin, direction, isLine }: Omit<AxisLine, 'name'>,
  body: readonly Vector[],
): void {
  sheet.clutter.reserved.push([step(origin, direction, isLine ? -FAR : 0), step(origin, direction, FAR)]);
  const places = body.map((point) => dot(minus(point, origin), direction));
  const [from, to] = [places.reduce((a, b) => Math.min(a, b), Infinity), reachOver(body, origin, direction)];
  if (to > 0)
    sheet.draw(
      line(
        [isLine ? from : Math.max(0, from), to].map((far) => step(origin, direction, far)),
        SPACER,
      ),
    );
}

/** Draws an axis out past `body`, and on until there is room for its name. */
export function drawAxis(sheet: Sheet, axis: AxisLine, body: readonly Vector[]): void {
  const { origin, direction, name, isLine, hiddenFor = 0 } = axis;
  const ink: Ink = isLine ? { ...CENTER_LINE, width: 0.9 } : THIN;
  const endAlong = (way: Vector): Vector => {
    const reach = reachOver(body, origin, way);
    const options = Array.from({ length: 40 }, (_, index) => {
      const tip = step(origin, way, Math.max(reach, isLine ? 0 : 16) + OVERSHOOT + 7 * index);
      const head = isLine ? [] : [arrowhead(tip, way)];
      return { tip, marks: [labelBeside(lettering(name), tip, way, 5), ...head], cost: index / 2 };
    });
    return sheet.choose(options)?.tip ?? origin;
  };
  const back = opposite(direction);
  const tail = isLine && !axis.isNamedOnce ? endAlong(back) : step(origin, direction, hiddenFor);
  const tip = endAlong(direction);
  sheet.draw(sheet.broken([tail, tip], ink));
}

export interface AxesKind {
  /** Whether only one axis of the pair is drawn. */
  readonly isSingle: boolean;
  readonly isTurned: boolean;
  /** The letters that other axes have. This pair's are added. */
  readonly taken: Set<string>;
}

/** The letters of a named pair of axes: the author's, or those that its name suggests, or the textbook's. */
export function lettersOf(
  { options }: Context,
  name: string,
  { isSingle, isTurned, taken }: AxesKind,
): [string, string] {
  const inMath = (letters: string): string => (letters.includes('$') ? letters : `$${letters}$`);
  const [first, second = first] = options.actual.axes?.[name] ?? [];
  if (first !== undefined && second !== undefined) return [inMath(first), inMath(second)];
  const [, a, b] = /^([A-Za-z])([A-Za-z])?$/.exec(name) ?? [];
  if (a !== undefined && isSingle)
    return b === undefined || b === a ? [inMath(a), inMath(a)] : [inMath(name), inMath(name)];
  if (a !== undefined && b !== undefined && a !== b && name !== 'xy') {
    taken.add(a);
    return [inMath(a), inMath(b)];
  }
  const [across, up] = isTurned ? ['u', 'v'] : ["x'", "y'"];
  let primes = '';
  while (taken.has(across + primes)) primes += "'";
  taken.add(across + primes);
  return [inMath(across + primes), inMath(up + primes)];
}
