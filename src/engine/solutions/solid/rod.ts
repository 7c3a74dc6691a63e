import type { Curve } from '../../mechanics/fields.js';
import { smoothSpans } from '../../mechanics/numerics/curves.js';
import { distance3, minus3, unit3, type Vector3 } from '../../mechanics/numerics/space.js';
import { varies, type Material } from '../../mechanics/solid/material.js';
import { message } from '../../messages/message.js';
import { LENGTH, MASS, MASS_MOMENT, multiplyDimensions } from '../../quantities/dimension.js';
import { raised } from '../algebra/terms.js';
import { calc, named, type Arithmetic } from '../arithmetic.js';
import { curveOn, writeCurves, writeIntegral } from '../geometry/curves.js';
import { introduce } from '../geometry/parts.js';
import { drawElement } from '../geometry/pictures.js';
import { withLimits } from '../geometry/written.js';
import { variableNamed } from '../integrals.js';
import type { Sheet, Working } from '../sheet.js';
import { axialMoments, writeAlong, writeAxial, writeMass } from './common.js';
import { symbolFor, type SolidTask } from './task.js';

interface Ends {
  readonly from: Vector3;
  readonly to: Vector3;
}

export function writeRod(sheet: Sheet, task: SolidTask, ends: Ends, { density }: Material): void {
  const direction = unit3(minus3(ends.to, ends.from));
  const L = named('L', task.part.extent);
  introduce(sheet, task.label, message('shape.rod'), [[L, LENGTH]]);
  if (!varies(density)) writeMass(sheet, task, L);
  const { arm, transverse } = varies(density)
    ? writeGraded(sheet, task, ends, density)
    : { arm: calc`${task.part.extent} / 2`, transverse: calc`${symbolFor(task.mass)} * ${L}^2 / 12` };
  writeAlong(sheet, task, ends.from, direction, arm);
  writeAxial(sheet, task, direction, calc`0`, transverse);
}

function writeGraded(
  sheet: Sheet,
  task: SolidTask,
  { from, to }: Ends,
  density: Curve,
): Record<'arm' | 'transverse', Arithmetic> {
  const { part, label, needs } = task;
  const spans = smoothSpans([density], { from: 0, to: part.extent }, sheet.instance.problem.units);
  const integrate = (power: number, working: Working): Arithmetic => {
    const weighted = (rho: Arithmetic): Arithmetic =>
      power === 0 ? rho : calc`${raised(variableNamed('s'), power)} * ${rho}`;
    const pieces = spans.map((span) => ({
      ...withLimits(sheet, density, span),
      integrand: weighted(curveOn(sheet, density, span)),
    }));
    writeIntegral(
      sheet,
      { variable: 's', pieces },
      { ...working, formula: `\\int ${['', 's', 's^2'][power]}\\rho\\,ds` },
    );
    return symbolFor(working);
  };
  sheet.say(message('working.gradedRod'));
  drawElement(sheet, part);
  for (const span of spans) writeCurves(sheet, span, [['\\rho', density]]);
  const m = integrate(0, task.mass);
  const arm = { symbol: label.symbol('\\bar{s}'), value: distance3(part.centroid, from), measure: LENGTH };
  if (needs.axes.length > 0) {
    const moment = {
      symbol: label.symbol('Q'),
      value: part.mass * arm.value,
      measure: multiplyDimensions(MASS, LENGTH),
    };
    sheet.derive(calc`${integrate(1, moment)} / ${m}`, arm);
  }
  const value = axialMoments(task, unit3(minus3(to, from))).transverse.value + part.mass * arm.value ** 2;
  const atStart = { symbol: label.symbol('I', '0'), value, measure: MASS_MOMENT };
  if (needs.components.length > 0) integrate(2, atStart);
  return { arm: symbolFor(arm), transverse: calc`${symbolFor(atStart)} - ${m} * ${symbolFor(arm)}^2` };
}
