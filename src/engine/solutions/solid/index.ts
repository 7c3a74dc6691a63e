import type { SolidSolution } from '../../mechanics/solid/model.js';
import { message } from '../../messages/message.js';
import { VOLUME } from '../../quantities/dimension.js';
import { introduce, labelOf } from '../geometry/parts.js';
import { drawParts } from '../geometry/pictures.js';
import { writeCentroid, writeTotal, type Row, type Weight } from '../geometry/tables.js';
import type { Sheet } from '../sheet.js';
import { writeStatedMass } from './common.js';
import { writeBox, writeExtruded } from './extruded.js';
import { BY_MASS, writeInertia } from './inertia.js';
import { planSolid, type SolidPlan } from './plan.js';
import { tabulatedPlate, writePlate } from './plate.js';
import { writeRevolution } from './revolution.js';
import { writeRod } from './rod.js';
import { writeRound } from './round.js';
import { SolidTask } from './task.js';

const BY_VOLUME: Weight = { symbol: 'V', dimension: VOLUME, result: 'volume' };

export function explainSolid(solution: SolidSolution, sheet: Sheet): void {
  const { parts, body } = solution;
  const plan = planSolid(solution, sheet.instance.form.asked);
  const isComposite = parts.length > 1;
  const tasks = parts.map((part, index) => new SolidTask(part, labelOf(parts, index, part.sign), plan.needs));
  sheet.step(message(isComposite ? 'working.parts' : 'working.shape'));
  if (isComposite) drawParts(sheet, parts, plan.centroid.length > 0 ? body.centroid : undefined);
  for (const task of tasks) writePart(sheet, task);
  if (isComposite) writeTotals(sheet, solution, tasks, plan);
  writeInertia(sheet, body, tasks, plan.points);
}

function writePart(sheet: Sheet, task: SolidTask): void {
  const { spec, form } = task.part;
  const plate = form.kind === 'extruded' && tabulatedPlate(task, form);
  if (plate) writePlate(sheet, task, plate);
  else if (spec.shape === 'box') writeBox(sheet, task);
  else if (spec.shape === 'revolution') writeRevolution(sheet, task, spec);
  else if (form.kind === 'extruded') writeExtruded(sheet, task, form);
  else if (form.kind === 'rod') writeRod(sheet, task, form, spec);
  else if (form.kind === 'turned' && 'radius' in spec) writeRound(sheet, task, spec.shape, form);
  else writeParticle(sheet, task);
}

function writeParticle(sheet: Sheet, task: SolidTask): void {
  const { axes, components } = task.needs;
  introduce(sheet, task.label, message('shape.particle'));
  writeStatedMass(sheet, task);
  for (const axis of axes) sheet.equation(task.centroid(axis));
  for (const component of components) sheet.equation(task.inertia(component));
}

function writeTotals(
  sheet: Sheet,
  { body }: SolidSolution,
  tasks: readonly SolidTask[],
  { needs, centroid, points }: SolidPlan,
): void {
  const { asked } = sheet.instance.form;
  const rowsBy = (key: 'mass' | 'volume'): Row[] =>
    tasks.map(({ part, label }) => ({ label, weight: part.sign * part[key], centroid: part.centroid }));
  const weights = { volume: BY_VOLUME, mass: BY_MASS };
  const tabulated = centroid.length === 0 ? undefined : needs.mass ? 'mass' : 'volume';
  const isWanted = {
    volume: asked.has('volume'),
    mass: asked.has('mass') || points.some((point) => [...point.asked].some((q) => q.startsWith('k'))),
  };
  for (const key of ['volume', 'mass'] as const) {
    if (key === tabulated) {
      sheet.step(message(key === 'mass' ? 'working.centreOfMass' : 'working.centroid'));
      sheet.say(message(key === 'mass' ? 'working.centroid.intro' : 'working.homogeneous'));
      writeCentroid(sheet, rowsBy(key), weights[key], centroid, body.centroid);
    } else if (isWanted[key]) {
      sheet.step(message(`working.${key}`));
      writeTotal(sheet, rowsBy(key), weights[key]);
    }
  }
}
