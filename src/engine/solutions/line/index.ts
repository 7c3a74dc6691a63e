import type { LineSolution } from '../../mechanics/line/model.js';
import { AXES } from '../../mechanics/numerics/space.js';
import { message } from '../../messages/message.js';
import { AREA, LENGTH } from '../../quantities/dimension.js';
import { calc, named } from '../arithmetic.js';
import { labelOf } from '../geometry/parts.js';
import { drawParts } from '../geometry/pictures.js';
import { writeCentroid, writeTotal, type Weight } from '../geometry/tables.js';
import type { Sheet } from '../sheet.js';
import { writeWire } from './wires.js';

const BY_LENGTH: Weight = { symbol: 'L', dimension: LENGTH, result: 'length' };

export function explainLine({ parts, body }: LineSolution, sheet: Sheet): void {
  const { asked } = sheet.instance.form;
  const turns = (['x', 'y'] as const).filter((axis) => asked.has(`revolved.${axis}`));
  const radial = turns.map((axis) => body.radialAxis(axis));
  const axes = AXES.filter((axis) => asked.has(`centroid.${axis}`) || radial.includes(axis));
  const rows = parts.map((part, index) => ({
    part,
    label: labelOf(parts, index),
    weight: part.length,
    centroid: part.centroid,
  }));
  sheet.step(message(rows.length > 1 ? 'working.parts' : 'working.shape'));
  if (rows.length > 1) drawParts(sheet, parts, axes.length > 0 ? body.centroid : undefined);
  for (const { part, label } of rows) writeWire(sheet, { part, label, axes });
  if (rows.length > 1) {
    sheet.step(message(axes.length > 0 ? 'working.centroid' : 'working.length'));
    if (axes.length > 0) sheet.say(message('working.centroid.intro'));
    if (axes.length > 0) writeCentroid(sheet, rows, BY_LENGTH, axes, body.centroid);
    else writeTotal(sheet, rows, BY_LENGTH);
  }
  for (const axis of turns) writePappus(sheet, body, axis);
}

function writePappus(sheet: Sheet, body: LineSolution['body'], axis: 'x' | 'y'): void {
  const radial = body.radialAxis(axis);
  const arm = named(`\\bar{${radial}}`, body.centroid[radial]);
  sheet.step(message('working.pappus'));
  sheet.say(message('working.pappus.surface', { axis }));
  sheet.derive(calc`2 * pi * ${body.centroid[radial] < 0 ? calc`abs(${arm})` : arm} * ${named('L', body.length)}`, {
    symbol: `A_{${axis}}`,
    value: body.revolved(axis),
    measure: AREA,
    result: `revolved.${axis}`,
  });
}
