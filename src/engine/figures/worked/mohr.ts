import { mohrCircle, type SecondMoments } from '../../mechanics/area/moments.js';
import { ORIGIN, rotate, type Vector } from '../../mechanics/numerics/plane.js';
import { formatNumber, formatQuantity, formatUnit } from '../../quantities/format.js';
import { DEGREE, type Unit } from '../../quantities/unit.js';
import { markAngle } from '../annotations/angles.js';
import { drawAxis } from '../annotations/axes.js';
import type { Figure } from '../figure.js';
import {
  between,
  clamp,
  DEGREES,
  DOWN,
  leftOf,
  opposite,
  RIGHT,
  step,
  unit as unitVector,
  UP,
} from '../page/geometry.js';
import { COLOURS, DOT, filled, OUTLINE, THIN } from '../page/inks.js';
import { circle, lettering, line } from '../page/marks.js';
import { Sheet } from '../page/sheet.js';
import { finish } from './bare-body.js';

export interface MohrValues extends SecondMoments {
  /** The unit that the values are in. */
  readonly unit?: Unit;
  /** How far a second pair of axes is turned counter-clockwise, in radians. */
  readonly turn?: number;
}

const RADIUS = 120;
/** The axis of products is to scale if it lies no farther than this from the circle. */
const FARTHEST_AXIS = 130;

/** X is at (Ix, Ixy), so that angles on the circle turn the same way as the axes, and twice as far. */
export function mohrFigure({ Ix, Iy, Ixy, unit, turn }: MohrValues, locale: string): Figure {
  const sheet = new Sheet(locale);
  const { center, radius, Imax, Imin, thetaP } = mohrCircle({ Ix, Iy, Ixy });
  const scale = radius > 0 ? RADIUS / radius : 0;
  // A power of ten that all the values share is written once, on the axes.
  const power = center >= 1e5 || center < 1e-2 ? 3 * Math.floor(Math.log10(center) / 3) : 0;
  const number = (value: number): string => formatNumber(value / 10 ** power, { locale });
  const measure = [power === 0 ? '' : `$10^{${power}}$`, unit ? formatUnit(unit) : ''].join(' ').trim();
  const degrees = (angle: number): string => formatQuantity(angle / DEGREES, DEGREE, { locale, figures: 3 });
  const pair = (a: number, b: number, write = number): string =>
    `(${write(a)}${formatNumber(0.5, { locale }).includes(',') ? ';' : ','} ${write(b)})`;
  const x: Vector = { x: (Ix - center) * scale, y: Ixy * scale };

  sheet.draw(circle(ORIGIN, radius > 0 ? RADIUS : 4, filled('#eef6fa', 'body', 1.4)));
  drawAxes(sheet, radius > 0 ? Imin * scale : Infinity, measure);
  const diameters = [
    { end: x, names: [`$X$ ${pair(Ix, Ixy)}`, `$Y$ ${pair(Iy, -Ixy)}`], colour: COLOURS.reaction as string },
  ];
  if (turn) diameters.push({ end: rotate(x, 2 * turn), names: ['$U$', '$V$'], colour: COLOURS.load });
  for (const { end, colour } of diameters)
    sheet.draw(line([end, opposite(end)], { ...OUTLINE, layer: 'bar', stroke: colour }));
  const mark = (point: Vector, text: string, toward: Vector, colour?: string): void => {
    sheet.draw(circle(point, 3, { ...DOT, fill: colour ?? COLOURS.line }));
    sheet.label(lettering(text, colour), point, { toward });
  };
  if (radius > 0) {
    const toward = leftOf(unitVector(x));
    sheet.label(lettering('$R$', COLOURS.reaction), between(ORIGIN, opposite(x), 0.6), {
      toward: x.y * toward.y > 0 ? opposite(toward) : toward,
      gap: 4,
    });
  }
  for (const { end, names, colour } of diameters) {
    [end, opposite(end)].forEach((point, index) => mark(point, names[index] ?? '', unitVector(point), colour));
  }
  if (radius > 0) {
    const below = x.y < 0 ? 1 : -1;
    mark(step(ORIGIN, RIGHT, RADIUS), `$I_{\\mathrm{max}}$ = ${number(Imax)}`, unitVector({ x: 1, y: below }));
    mark(step(ORIGIN, RIGHT, -RADIUS), `$I_{\\mathrm{min}}$ = ${number(Imin)}`, unitVector({ x: -1, y: -below }));
    if (Math.abs(thetaP) > 1e-6)
      markAngle(sheet, [{ vertex: ORIGIN, from: unitVector(x), sweep: 2 * thetaP, hasSide: true }], '$2\\theta_p$');
    if (turn) markAngle(sheet, [{ vertex: ORIGIN, from: unitVector(x), sweep: 2 * turn, hasSide: true }], '$2\\theta$');
  }
  mark(ORIGIN, '$C$', DOWN);
  const inFull = (value: number): string => formatNumber(value, { locale });
  sheet.note(`$C$ = ${inFull(center)}; $R$ = ${inFull(radius)}; $2\\theta_p$ = ${degrees(2 * thetaP)}`);
  const inUnit = (value: number): string => formatQuantity(value, unit, { locale });
  sheet.say('figure.mohr', {
    center: inUnit(center),
    radius: inUnit(radius),
    x: pair(Ix, Ixy, inUnit),
    y: pair(Iy, -Ixy, inUnit),
    least: inUnit(Imin),
    most: inUnit(Imax),
  });
  if (turn) sheet.say('figure.mohrTurned', { angle: degrees(2 * turn) });
  return finish(sheet, 'figure.title.mohr');
}

/** `gap` is how far the origin is from the circle. If that is too far to show, the axis has a break in it. */
function drawAxes(sheet: Sheet, gap: number, measure: string): void {
  const inUnit = measure && ` (${measure})`;
  const origin = { x: -RADIUS - clamp(gap, 0, FARTHEST_AXIS), y: 0 };
  const body = [{ x: RADIUS + 60, y: RADIUS - 10 }];
  const resumes = gap > FARTHEST_AXIS ? step(origin, RIGHT, 26) : origin;
  if (resumes !== origin) {
    const zigzag = [
      [0, 0],
      [12, 0],
      [15.5, 6],
      [22.5, -6],
      [26, 0],
    ].map(([x = 0, y = 0]) => ({ x: origin.x + x, y }));
    sheet.draw(line(zigzag, THIN));
  }
  drawAxis(sheet, { origin: resumes, direction: RIGHT, name: `$I$${inUnit}` }, body);
  drawAxis(sheet, { origin: step(origin, DOWN, RADIUS), direction: UP, name: `$I_{xy}$${inUnit}` }, body);
}
