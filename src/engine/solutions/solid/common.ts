import { nearlyEqual } from '../../expressions/arithmetic.js';
import { AXES, type Axis3, type Vector3 } from '../../mechanics/numerics/space.js';
import { dimensionsOf } from '../../mechanics/solid/form.js';
import { densityIn } from '../../mechanics/solid/material.js';
import type { SolidPart } from '../../mechanics/solid/parts.js';
import { momentAlong } from '../../mechanics/solid/tensor.js';
import { message } from '../../messages/message.js';
import { MASS_MOMENT } from '../../quantities/dimension.js';
import { calc, named, sumOf, type Arithmetic } from '../arithmetic.js';
import { pointTex } from '../geometry/parts.js';
import { indexOfPart, writtenField } from '../geometry/written.js';
import type { Sheet, Working } from '../sheet.js';
import { ARMS, isMoment, symbolFor, type Component, type SolidTask } from './task.js';

/** Whether a part's volume has to be found: for its own sake, or for its mass. */
export const needsVolume = ({ needs, part }: SolidTask): boolean =>
  needs.volume || (needs.mass && part.spec.mass === undefined);

/** A value that the problem gives, or that follows from what it gives, as a mass does from a weight. */
function writeGiven(sheet: Sheet, written: Arithmetic | undefined, working: Working): void {
  if (written?.kind === 'binary') sheet.derive(written, working);
  else sheet.equation(working);
}

/** The density of a uniform part, unless it is the one that was last stated. */
function writeDensity(sheet: Sheet, part: SolidPart, working: Working): void {
  const last = sheet.lastEquation(working.symbol);
  if (last && nearlyEqual(last.value, working.value) && last.unit?.symbol === sheet.unit(working.measure)?.symbol)
    return;
  const own = writtenField(sheet, 'parts', indexOfPart(sheet, part), 'density');
  writeGiven(sheet, own ?? writtenField(sheet, 'density'), working);
}

export function writeStatedMass(sheet: Sheet, { part, mass }: SolidTask): void {
  writeGiven(sheet, writtenField(sheet, 'parts', indexOfPart(sheet, part), 'mass'), mass);
}

/** A product of inertia that vanishes. */
export function writeSymmetric(sheet: Sheet, task: SolidTask, component: Component): void {
  sheet.equation({ ...task.inertia(component), note: message('working.bySymmetry') });
}

/** The mass of a uniform part: as stated, or its density times `extent`. */
export function writeMass(sheet: Sheet, task: SolidTask, extent: Arithmetic): void {
  const { part, needs, mass } = task;
  if (!needs.mass) return;
  if (part.spec.mass !== undefined) return writeStatedMass(sheet, task);
  const density = part.mass / part.extent;
  writeDensity(sheet, part, { symbol: '\\rho', value: density, measure: densityIn(dimensionsOf(part.form)) });
  sheet.derive(calc`${named('\\rho', density)} * ${extent}`, mass);
}

/** The coordinates of a centre of mass that lies `arm` from `start`, along a unit `direction`. */
export function writeAlong(sheet: Sheet, task: SolidTask, start: Vector3, direction: Vector3, arm?: Arithmetic): void {
  const offset = (share: number): Arithmetic | 0 => {
    if (!arm || share === 0) return 0;
    return share === 1 ? arm : share === -1 ? calc`-${arm}` : calc`${share} * ${arm}`;
  };
  for (const axis of task.needs.axes) sheet.derive(sumOf([start[axis], offset(direction[axis])]), task.centroid(axis));
}

/** The moments of a body that is round about `direction`: about that axis, and about any across it. */
export function axialMoments({ part, label }: SolidTask, direction: Vector3): Record<'axial' | 'transverse', Working> {
  const axial = momentAlong(part.spread, direction);
  const transverse = part.spread.x.x + part.spread.y.y + part.spread.z.z - axial / 2;
  return {
    axial: { symbol: label.symbol('\\bar{I}', 'a'), value: axial, measure: MASS_MOMENT },
    transverse: { symbol: label.symbol('\\bar{I}', 't'), value: transverse, measure: MASS_MOMENT },
  };
}

/** The needed moments and products of a round body, from formulas for its axial and transverse moments. */
export function writeAxial(
  sheet: Sheet,
  task: SolidTask,
  direction: Vector3,
  axial: Arithmetic,
  transverse: Arithmetic,
): void {
  const { components } = task.needs;
  const along = AXES.find((axis) => Math.abs(direction[axis]) === 1);
  if (along) {
    for (const component of components) {
      if (isMoment(component)) sheet.derive(component === along ? axial : transverse, task.inertia(component));
      else writeSymmetric(sheet, task, component);
    }
  } else if (components.length > 0) {
    const moments = axialMoments(task, direction);
    sheet.say(message('working.tilted', { direction: pointTex(sheet, [direction.x, direction.y, direction.z]) }));
    sheet.derive(axial, moments.axial);
    sheet.derive(transverse, moments.transverse);
    const [Ia, It] = [symbolFor(moments.axial), symbolFor(moments.transverse)];
    const u = (axis: Axis3): Arithmetic => named(`u_${axis}`, direction[axis]);
    for (const component of components) {
      const [i, j] = ARMS[component];
      const formula = isMoment(component)
        ? calc`${It} + (${Ia} - ${It}) * ${u(component)}^2`
        : calc`(${It} - ${Ia}) * ${u(i)} * ${u(j)}`;
      sheet.derive(formula, task.inertia(component));
    }
  }
}
