import type { Curve } from '../../mechanics/fields.js';
import { rangeOf } from '../../mechanics/geometry/fields.js';
import { smoothSpans } from '../../mechanics/numerics/curves.js';
import { AXES } from '../../mechanics/numerics/space.js';
import { densityIn, varies } from '../../mechanics/solid/material.js';
import type { RevolutionSpec } from '../../mechanics/solid/shapes/revolution.js';
import { message } from '../../messages/message.js';
import { LENGTH, MASS, MASS_MOMENT, multiplyDimensions, VOLUME } from '../../quantities/dimension.js';
import { calc, named, type Arithmetic } from '../arithmetic.js';
import { curveOn, differenceOfPowers, writeCurves, writeIntegral } from '../geometry/curves.js';
import { introduce } from '../geometry/parts.js';
import { drawElement } from '../geometry/pictures.js';
import { withLimits } from '../geometry/written.js';
import { functionTex, integrandTex, variableNamed } from '../integrals.js';
import type { Sheet, Working } from '../sheet.js';
import { needsVolume, writeMass, writeSymmetric } from './common.js';
import { componentOf, isMoment, symbolFor, type SolidTask } from './task.js';

/** An integrand, but for π and the density, from the position s along the axis and the differences R² − r², R⁴ − r⁴. */
type Washer = (s: Arithmetic, squares: Arithmetic, fourths: Arithmetic) => Arithmetic;

const AMOUNT: Washer = (_, squares) => squares;
const FIRST_MOMENT: Washer = (s, squares) => calc`${s} * ${squares}`;
const AXIAL: Washer = (_, __, fourths) => calc`${fourths} / 2`;
const TRANSVERSE: Washer = (s, squares, fourths) => calc`${fourths} / 4 + ${s}^2 * ${squares}`;

export function writeRevolution(sheet: Sheet, task: SolidTask, spec: RevolutionSpec): void {
  const { part, label, needs } = task;
  const { axis } = rangeOf(spec, AXES);
  const isGraded = varies(spec.density);
  introduce(sheet, label, message('shape.revolution', { axis }));
  const integrate = setUp(sheet, task, spec);
  const hasMoments = needs.components.some(isMoment);
  if (isGraded ? needs.volume : needsVolume(task) || needs.axes.length > 0) integrate(AMOUNT, false, task.volume);
  if (isGraded) integrate(AMOUNT, true, task.mass);
  else writeMass(sheet, task, symbolFor(task.volume));
  if (!isGraded && hasMoments && spec.mass !== undefined) {
    sheet.derive(calc`${symbolFor(task.mass)} / ${symbolFor(task.volume)}`, {
      symbol: '\\rho',
      value: part.mass / part.volume,
      measure: densityIn(3),
    });
  }
  for (const coordinate of needs.axes) {
    if (coordinate !== axis) {
      sheet.equation({ ...task.centroid(coordinate), note: message('working.bySymmetry') });
      continue;
    }
    const [weight, dimension] = isGraded ? [task.mass, MASS] : [task.volume, VOLUME];
    const value = weight.value * part.centroid[axis];
    const moment = integrate(FIRST_MOMENT, isGraded, {
      symbol: label.symbol('Q'),
      value,
      measure: multiplyDimensions(dimension, LENGTH),
    });
    sheet.derive(calc`${moment} / ${symbolFor(weight)}`, task.centroid(axis));
  }
  if (needs.components.includes(axis)) {
    sheet.say(message('working.discAboutAxis'));
    integrate(AXIAL, true, task.inertia(axis));
  }
  const across = needs.components.filter((component) => isMoment(component) && component !== axis);
  if (across.length > 0) {
    const value = componentOf(part.spread, across[0] ?? axis) + part.mass * part.centroid[axis] ** 2;
    sheet.say(message('working.discAcrossAxis', { axis }));
    const atOrigin = integrate(TRANSVERSE, true, { symbol: label.symbol('I', 't'), value, measure: MASS_MOMENT });
    const moved = calc`${atOrigin} - ${symbolFor(task.mass)} * ${symbolFor(task.centroid(axis))}^2`;
    for (const component of across) sheet.derive(moved, task.inertia(component));
  }
  for (const component of needs.components.filter((key) => !isMoment(key))) writeSymmetric(sheet, task, component);
}

/** Describes the disc, and returns a writer of integrals over the discs, with or without the density in them. */
function setUp(
  sheet: Sheet,
  { part }: SolidTask,
  spec: RevolutionSpec,
): (washer: Washer, isWeighed: boolean, working: Working) => Arithmetic {
  const { axis, ...interval } = rangeOf(spec, AXES);
  const { radius, innerRadius } = spec;
  const grading = varies(spec.density) ? spec.density : undefined;
  const curves: [string, Curve][] = [['r', radius]];
  if (innerRadius) curves.push(['r_0', innerRadius]);
  if (grading) curves.push(['\\rho', grading]);
  const spans = smoothSpans(
    curves.map(([, curve]) => curve),
    interval,
    sheet.instance.problem.units,
  );
  sheet.say(message(innerRadius ? 'working.washer' : 'working.disc', { axis }));
  drawElement(sheet, part);
  for (const span of spans) writeCurves(sheet, span, curves);
  return (washer, isWeighed, working) => {
    const integrand = (formulaOf: (symbol: string, curve: Curve) => Arithmetic): Arithmetic => {
      const [outer, inner] = [formulaOf('r', radius), innerRadius ? formulaOf('r_0', innerRadius) : calc`0`];
      const bare = washer(
        variableNamed(axis),
        differenceOfPowers(outer, inner, 2),
        differenceOfPowers(outer, inner, 4),
      );
      return isWeighed && grading ? calc`${formulaOf('\\rho', grading)} * ${bare}` : bare;
    };
    const factor = isWeighed && !grading ? calc`${named('\\rho', part.mass / part.volume)} * pi` : calc`pi`;
    const formula = `${functionTex(factor, sheet.locale)}\\int ${integrandTex(integrand(variableNamed), sheet.locale)}\\,d${axis}`;
    const pieces = spans.map((span) => ({
      ...withLimits(sheet, radius, span),
      integrand: integrand((_, curve) => curveOn(sheet, curve, span)),
    }));
    writeIntegral(sheet, { variable: axis, factor, pieces }, { ...working, formula });
    return symbolFor(working);
  };
}
