import { boundsOf, distance, dot, heading, minus, norm, type Vector } from '../../mechanics/numerics/plane.js';
import { AXES, distance3, inPlane, ORIGIN3, type Axis3, type Vector3 } from '../../mechanics/numerics/space.js';
import { steps } from '../../mechanics/numerics/sums.js';
import type { Text } from '../../messages/message.js';
import { versionsOf } from '../../problems/texts.js';
import { hides, type Context, type Drawing } from '../drawing.js';
import { grown, opposite, step, towards } from '../page/geometry.js';
import { CENTER_LINE, DOT, HIDDEN } from '../page/inks.js';
import { circle, lettering } from '../page/marks.js';
import type { Position, View } from '../page/view.js';
import { drawAxis, reserveAxis } from './axes.js';

const HIDDEN_AXIS = { ...HIDDEN, layer: 'note' } as const;
const SAME_ANYWHERE = /^(area|length|volume|mass|centroidal\..*|axes\..*)$/;
/** An origin farther from the body than this many times its size is brought nearer, or the body would be a speck. */
const FARTHEST_ORIGIN = 3;
/** In pixels from the middle of the page: any farther, and the origin is off it. */
const FARTHEST_NAMED = 600;

/** Whether any answer depends on where the origin is. */
export function needsOrigin({ givens }: Context): boolean {
  return [...givens.instance.form.asked].some((result) => !SAME_ANYWHERE.test(result));
}

export function isOriginNear(body: readonly Position[]): boolean {
  const [flat, depths] = [boundsOf(body), boundsOf(body.map(({ z = 0 }) => ({ x: z, y: 0 })))];
  const [min, max] = [
    { ...flat.min, z: depths.min.x },
    { ...flat.max, z: depths.max.x },
  ];
  const reach = FARTHEST_ORIGIN * distance3(min, max);
  return reach === 0 || AXES.every((axis) => min[axis] <= reach && max[axis] >= -reach);
}

const directionOf = (view: View, axis: Axis3): Vector =>
  towards(view.at(ORIGIN3), view.at(inPlane(axis, 0, 0, 100 / view.scale)));

export function reserveAxes(
  { sheet, view }: Drawing,
  axes: readonly Axis3[],
  body: readonly Vector[] = [],
  bothWays: readonly Axis3[] = [],
): void {
  for (const axis of axes)
    reserveAxis(
      sheet,
      { origin: view.at(ORIGIN3), direction: directionOf(view, axis), isLine: bothWays.includes(axis) },
      body,
    );
}

/** Carries an axis of symmetry back from the origin, through the rest of `body`. */
export function drawCenterLine({ sheet, view }: Drawing, axis: Axis3, body: readonly Vector[]): void {
  const [origin, back] = [view.at(ORIGIN3), opposite(directionOf(view, axis))];
  const reach = body.reduce((most, point) => Math.max(most, dot(minus(point, origin), back)), 0);
  if (reach > 1) sheet.draw(sheet.broken([origin, step(origin, back, reach + 10)], CENTER_LINE));
}

/** Draws the coordinate axes from the origin out past `body`, which is on the page. */
export function drawAxes(
  drawing: Drawing,
  axes: readonly Axis3[],
  body: readonly Vector[],
  isHidden?: (point: Vector3) => boolean,
  letters = axes,
): void {
  const { sheet, view } = drawing;
  if (hides(drawing, 'axes')) return;
  const origin = view.at(ORIGIN3);
  for (const [index, axis] of axes.entries()) {
    const direction = directionOf(view, axis);
    const hidden = isHidden
      ? steps(0, 700 / view.scale, 350)
          .map((along) => inPlane(axis, 0, 0, along))
          .findLast(isHidden)
      : undefined;
    const hiddenFor = distance(origin, view.at(hidden ?? ORIGIN3));
    if (hidden) sheet.draw(sheet.broken([origin, view.at(hidden)], HIDDEN_AXIS));
    drawAxis(sheet, { origin, direction, name: `$${letters[index] ?? axis}$`, hiddenFor }, body);
  }
}

/** Names the origin, if the statement or a question speaks of O and the author has not placed that letter. */
export function nameOrigin({ sheet, view, givens, options }: Drawing): void {
  const { statement, answers } = givens.instance.form;
  const speaksOfIt = (text: Text): boolean => versionsOf(text).some((words) => /\$O\$|_\{?O\b/.test(words));
  const isPlaced = options.actual.labels?.some(({ text }) => versionsOf(text).some((words) => /^\$?O\$?$/.test(words)));
  if (isPlaced || ![statement, ...answers.map(({ label = '' }) => label)].some(speaksOfIt)) return;
  const origin = view.at(ORIGIN3);
  if (!(norm(origin) < FARTHEST_NAMED)) return;
  sheet.draw(circle(origin, 2, DOT));
  sheet.label(lettering('$O$'), origin, { toward: heading(3.9), gap: 5 });
  sheet.say('figure.origin');
}

/** Small axes beside a figure whose origin is off the page, to show which way they run. */
export function drawCompass(drawing: Drawing, axes: readonly Axis3[], letters = axes): void {
  const { sheet, view } = drawing;
  if (hides(drawing, 'axes')) return;
  const origin = grown(sheet.bounds, 50).min;
  axes.forEach((axis, index) =>
    drawAxis(sheet, { origin, direction: directionOf(view, axis), name: `$${letters[index] ?? axis}$` }, []),
  );
}
