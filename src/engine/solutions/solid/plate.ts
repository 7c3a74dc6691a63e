import type { AreaPart } from '../../mechanics/area/parts.js';
import type { Extruded } from '../../mechanics/solid/form.js';
import { message, type Message } from '../../messages/message.js';
import { AREA, LENGTH } from '../../quantities/dimension.js';
import { calc, named, type Arithmetic } from '../arithmetic.js';
import { introduce, type Size } from '../geometry/parts.js';
import type { Sheet } from '../sheet.js';
import { writeMass, writeSymmetric } from './common.js';
import { isMoment, symbolFor, type SolidTask } from './task.js';

interface PlateFormulas extends Readonly<Record<'x' | 'y' | 'z' | 'area', Arithmetic>> {
  readonly name: Message;
  readonly sizes: readonly ReturnType<typeof named>[];
}

/** What tables of mass moments give for a plate, if it is a plain rectangle or a disc. */
export function tabulatedPlate(task: SolidTask, { section, from, to }: Extruded): PlateFormulas | undefined {
  const [face, more]: readonly (AreaPart | undefined)[] = section.parts;
  if (from !== to || !face || more) return undefined;
  const [{ spec }, m] = [face, symbolFor(task.mass)];
  if (spec.shape === 'circle') {
    const r = named('r', spec.radius);
    const [across, z] = [calc`${m} * ${r}^2 / 4`, calc`${m} * ${r}^2 / 2`];
    return { name: message('shape.plate.disc'), sizes: [r], area: calc`pi * ${r}^2`, x: across, y: across, z };
  }
  if (spec.shape !== 'rectangle' || spec.rotate) return undefined;
  const [b, h] = [named('b', spec.width), named('h', spec.height)];
  return {
    name: message('shape.plate.rectangle'),
    sizes: [b, h],
    area: calc`${b} * ${h}`,
    x: calc`${m} * ${h}^2 / 12`,
    y: calc`${m} * ${b}^2 / 12`,
    z: calc`${m} * (${b}^2 + ${h}^2) / 12`,
  };
}

export function writePlate(sheet: Sheet, task: SolidTask, formulas: PlateFormulas): void {
  const { part, label, needs } = task;
  introduce(
    sheet,
    label,
    formulas.name,
    formulas.sizes.map((size): Size => [size, LENGTH]),
  );
  const area = { symbol: label.symbol('A'), value: part.extent, measure: AREA };
  if (part.spec.mass === undefined) sheet.derive(formulas.area, area);
  writeMass(sheet, task, symbolFor(area));
  for (const axis of needs.axes) sheet.equation(task.centroid(axis));
  for (const component of needs.components) {
    if (isMoment(component)) sheet.derive(formulas[component], task.inertia(component));
    else writeSymmetric(sheet, task, component);
  }
}
