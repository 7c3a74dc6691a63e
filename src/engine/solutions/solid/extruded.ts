import { ACROSS, AXES, type Axis3 } from '../../mechanics/numerics/space.js';
import type { Extruded } from '../../mechanics/solid/form.js';
import { message } from '../../messages/message.js';
import { LENGTH, SECOND_MOMENT } from '../../quantities/dimension.js';
import { ARMS as AREA_ARMS, MOMENTS } from '../area/own.js';
import { writeAreaPart } from '../area/parts.js';
import { areaRows, BY_AREA, writeShifted } from '../area/section.js';
import type { Moment, Property } from '../area/shapes.js';
import { calc, named, sumOf, type Arithmetic } from '../arithmetic.js';
import { introduce, PartLabel, type Size } from '../geometry/parts.js';
import { writeCentroid, writeTotal } from '../geometry/tables.js';
import type { Sheet } from '../sheet.js';
import { needsVolume, writeMass, writeSymmetric } from './common.js';
import { ARMS, isMoment, symbolFor, type Component, type SolidTask } from './task.js';

export function writeBox(sheet: Sheet, task: SolidTask): void {
  const { min, max } = task.part.box;
  const side = (axis: Axis3): ReturnType<typeof named> => named(`l_${axis}`, max[axis] - min[axis]);
  introduce(
    sheet,
    task.label,
    message('shape.box'),
    AXES.map((axis): Size => [side(axis), LENGTH]),
  );
  if (needsVolume(task)) sheet.derive(calc`${side('x')} * ${side('y')} * ${side('z')}`, task.volume);
  writeMass(sheet, task, symbolFor(task.volume));
  for (const axis of task.needs.axes)
    sheet.derive(sumOf([min[axis], calc`${side(axis).value} / 2`]), task.centroid(axis));
  for (const component of task.needs.components) {
    const [u, v] = ARMS[component];
    if (isMoment(component))
      sheet.derive(calc`${symbolFor(task.mass)} * (${side(u)}^2 + ${side(v)}^2) / 12`, task.inertia(component));
    else writeSymmetric(sheet, task, component);
  }
}

const SECTION = new PartLabel('s', true);
const sectionSymbol = (moment: Moment): string => SECTION.symbol('\\bar{I}', moment.slice(1));

/** The second moments of the section that a component of the body's inertia needs. */
function sectionMoments(axis: Axis3, component: Component): Moment[] {
  const [u, v] = ACROSS[axis];
  if (component === axis) return ['Ix', 'Iy'];
  return component === u ? ['Ix'] : component === v ? ['Iy'] : component === u + v ? ['Ixy'] : [];
}

/** A prism or a plate: first its section, as an area, and then the body. */
export function writeExtruded(sheet: Sheet, task: SolidTask, form: Extruded): void {
  const { axis, from, to, section } = form;
  const { label, needs } = task;
  const [u, v] = ACROSS[axis];
  const isPlate = from === to;
  const [A, L, m] = [named(SECTION.symbol('A'), section.area), named('L', to - from), symbolFor(task.mass)];
  introduce(sheet, label, message(isPlate ? 'shape.plate' : 'shape.prism', { axis }), isPlate ? [] : [[L, LENGTH]]);
  sheet.say(message(axis === 'z' ? 'working.section' : 'working.sectionInPlane', { u, v }));
  writeSection(sheet, task, form);
  sheet.say(message('working.fromSection'));
  if (!isPlate && needsVolume(task)) sheet.derive(calc`${A} * ${L}`, task.volume);
  writeMass(sheet, task, isPlate ? A : symbolFor(task.volume));
  for (const coordinate of needs.axes) {
    if (coordinate === axis && !isPlate) sheet.derive(calc`(${from} + ${to}) / 2`, task.centroid(axis));
    else sheet.equation(task.centroid(coordinate));
  }
  for (const component of needs.components) {
    const terms: Arithmetic[] = sectionMoments(axis, component).map((key) =>
      named(sectionSymbol(key), section.moments[key]),
    );
    const across = calc`${m} / ${A} * ${sumOf(terms)}`;
    const hasLength = !isPlate && (component === u || component === v);
    if (terms.length > 0)
      sheet.derive(hasLength ? calc`${across} + ${m} * ${L}^2 / 12` : across, task.inertia(component));
    else writeSymmetric(sheet, task, component);
  }
}

function writeSection(sheet: Sheet, { label, needs }: SolidTask, { axis, section }: Extruded): void {
  const wanted = needs.components.flatMap((component) => sectionMoments(axis, component));
  const moments = MOMENTS.filter((moment) => wanted.includes(moment));
  const axes = (['x', 'y'] as const).filter(
    (k, index) =>
      needs.axes.some((need) => need === ACROSS[axis][index]) ||
      moments.some((moment) => AREA_ARMS[moment].some((arm) => arm === k)),
  );
  const rows = areaRows(section, SECTION, label.isAlone ? '' : `${label.number}.`);
  const own = new Set<Property>(['A', ...axes, ...moments]);
  for (const row of rows) writeAreaPart(sheet, { ...row, needs: own });
  if (rows.length === 1) return;
  if (axes.length > 0) writeCentroid(sheet, rows, BY_AREA, axes, section.centroid, SECTION);
  else writeTotal(sheet, rows, BY_AREA, SECTION);
  for (const moment of moments) {
    const working = {
      symbol: sectionSymbol(moment),
      value: section.moments[moment],
      measure: SECOND_MOMENT,
    };
    writeShifted(sheet, section, rows, section.centroid, moment, working);
  }
}
