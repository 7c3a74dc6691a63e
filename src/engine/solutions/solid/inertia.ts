import { textTex } from '../../expressions/tex.js';
import { axesName } from '../../mechanics/geometry/results.js';
import { AXES, norm3, type Axis3 } from '../../mechanics/numerics/space.js';
import type { Line, SolidBody } from '../../mechanics/solid/body.js';
import { shiftSpread, type Spread } from '../../mechanics/solid/tensor.js';
import { message } from '../../messages/message.js';
import { LENGTH, MASS, MASS_MOMENT } from '../../quantities/dimension.js';
import { calc, named, sumOf, type Arithmetic } from '../arithmetic.js';
import { pointTex } from '../geometry/parts.js';
import { writeParallelAxes, type Weight } from '../geometry/tables.js';
import type { Sheet } from '../sheet.js';
import { isPrincipal, type PointTask } from './plan.js';
import { writePrincipal } from './principal.js';
import { ARMS, componentOf, COMPONENTS, isMoment, type Component, type SolidTask } from './task.js';

export const BY_MASS: Weight = { symbol: 'm', dimension: MASS, result: 'mass' };

/** What the results about x, y and z axes at this point start with, if the model has any. */
function usualPrefix({ origin }: PointTask): string | undefined {
  return origin === 'centroid' ? 'centroidal.' : norm3(origin) === 0 ? '' : undefined;
}

function symbolAt(point: PointTask, letter: string, subscript: string): string {
  const primed = usualPrefix(point) === undefined ? subscript.replace(/./g, "$&'") : subscript;
  return `${point.origin === 'centroid' ? `\\bar{${letter}}` : letter}_{${primed}}`;
}

/** The moments and products that are needed at each point, and whatever is asked that follows from them. */
export function writeInertia(
  sheet: Sheet,
  body: SolidBody,
  tasks: readonly SolidTask[],
  points: readonly PointTask[],
): void {
  for (const point of points) {
    const usual = usualPrefix(point);
    const here = usual === undefined ? [point] : points.filter((other) => usualPrefix(other) === usual);
    const components = COMPONENTS.filter((key) => here.some((other) => other.components.includes(key)));
    writeConsequences(sheet, body, point, writeComponents(sheet, body, tasks, { ...point, components }));
  }
}

function writeConsequences(sheet: Sheet, body: SolidBody, point: PointTask, spread: Spread): void {
  const { prefix, line, asked } = point;
  const component = (key: Component): Arithmetic => named(symbolAt(point, 'I', key), componentOf(spread, key));
  const radii = AXES.filter((axis) => asked.has(`k${axis}`));
  if (radii.length > 0) sheet.step(message('working.gyration', { count: radii.length }));
  for (const axis of radii)
    writeGyration(sheet, body, component(axis), symbolAt(point, 'k', axis), `${prefix}k${axis}`);
  if (line) writeLine(sheet, body, point, line, component);
  if ([...asked].some(isPrincipal)) writePrincipal(sheet, spread, point, component);
}

function writeComponents(sheet: Sheet, body: SolidBody, tasks: readonly SolidTask[], point: PointTask): Spread {
  const origin = point.origin === 'centroid' ? body.centroid : point.origin;
  const spread = shiftSpread(body.centroidal.spread, body.mass, body.offset(body.centroid, origin));
  const usual = usualPrefix(point);
  const fresh = point.components.filter((key) => usual === undefined || !sheet.symbols.has(`${usual}I${key}`));
  if (fresh.length === 0) return spread;
  const place = usual === undefined ? 'point' : usual === '' ? 'origin' : 'centroid';
  sheet.step(message(`working.inertia.${place}`, { point: pointTex(sheet, [origin.x, origin.y, origin.z]) }));
  const isMoved = tasks.some(({ part }) =>
    fresh.some((key) => ARMS[key].some((axis) => body.offset(part.centroid, origin)[axis] !== 0)),
  );
  sheet.say(message(isMoved ? 'working.parallelAxes' : 'working.ownAxes'));
  for (const key of fresh) {
    const rows = tasks.map(({ part, label }) => ({
      label,
      weight: part.sign * part.mass,
      centroid: part.centroid,
      own: part.sign * componentOf(part.spread, key),
      offset: body.offset(part.centroid, origin),
    }));
    writeParallelAxes(
      sheet,
      rows,
      BY_MASS,
      { subscript: key, arms: ARMS[key] },
      {
        symbol: symbolAt(point, 'I', key),
        value: componentOf(spread, key),
        measure: MASS_MOMENT,
        result: usual === undefined ? undefined : `${usual}I${key}`,
      },
    );
  }
  return spread;
}

function writeGyration(sheet: Sheet, { mass }: SolidBody, moment: Arithmetic, symbol: string, result: string): void {
  const value = Number(sheet.instance.solution?.get(result));
  sheet.derive(calc`sqrt(${moment} / ${named('m', mass)})`, { symbol, value, measure: LENGTH, result });
}

function writeLine(
  sheet: Sheet,
  body: SolidBody,
  point: PointTask,
  line: Line,
  component: (key: Component) => Arithmetic,
): void {
  const { prefix, asked, components } = point;
  const { direction } = line;
  const name = axesName(prefix);
  const u = (axis: Axis3): Arithmetic => named(`u_${axis}`, direction[axis]);
  const terms = components.map((key) => {
    if (components.length === 1) return component(key);
    return isMoment(key)
      ? calc`${component(key)} * ${u(key)}^2`
      : calc`${-2} * ${component(key)} * ${u(ARMS[key][0])} * ${u(ARMS[key][1])}`;
  });
  const moment = {
    symbol: `I_{${textTex(name)}}`,
    value: body.momentAbout(line),
    measure: MASS_MOMENT,
    result: `${prefix}I`,
  };
  sheet.step(message('working.line'));
  sheet.say(message('working.line.intro', { direction: pointTex(sheet, [direction.x, direction.y, direction.z]) }));
  sheet.derive(sumOf(terms), moment);
  if (asked.has('k'))
    writeGyration(sheet, body, named(moment.symbol, moment.value), `k_{${textTex(name)}}`, `${prefix}k`);
}
