import { vector } from '../../mechanics/numerics/plane.js';
import { message } from '../../messages/message.js';
import { introduce, pointTex } from '../geometry/parts.js';
import type { Sheet } from '../sheet.js';
import { ownProperty, PROPERTIES, type PartTask } from './own.js';
import { writePolygon } from './polygon.js';
import { roundFormulas } from './round.js';
import { rectangleFormulas, triangleFormulas, type Moment, type ShapeFormulas } from './shapes.js';
import { writeStrips } from './strips.js';

/** Names a part, and finds those of its own properties that are needed. */
export function writeAreaPart(sheet: Sheet, task: PartTask, atOrigin: ReadonlySet<Moment> = new Set()): void {
  const { part, label } = task;
  const { spec } = part;
  if (spec.shape === 'region') {
    introduce(sheet, label, message('shape.region'));
    return writeStrips(sheet, task, spec, atOrigin);
  }
  if (spec.shape === 'rectangle') return writeFormulas(sheet, task, rectangleFormulas(spec));
  if (spec.shape === 'polygon') {
    const corners = spec.vertices.map(vector);
    const [p, q, r, more] = corners;
    if (p && q && r && !more) {
      const formulas = triangleFormulas(part, label, [p, q, r]);
      const vertices = spec.vertices.map((vertex) => `$${pointTex(sheet, vertex)}$`);
      return writeFormulas(sheet, task, {
        ...formulas,
        name: message('working.withVertices', { shape: formulas.name, vertices }),
      });
    }
    introduce(sheet, label, message('shape.polygon'));
    return writePolygon(sheet, task, corners);
  }
  const [arc] = part.outline?.edges ?? [];
  writeFormulas(sheet, task, arc?.kind === 'arc' ? roundFormulas(part, label, arc) : { name: message('shape.given') });
}

function writeFormulas(sheet: Sheet, task: PartTask, formulas: ShapeFormulas): void {
  introduce(sheet, task.label, formulas.name, formulas.sizes);
  const firstMoved = formulas.moved?.find((moment) => task.needs.has(moment));
  const { spec } = task.part;
  const unstated = spec.shape === 'given' && !spec.centroid ? ['x', 'y'] : [];
  for (const property of PROPERTIES.filter((key) => task.needs.has(key) && !unstated.includes(key))) {
    const [formula, working] = [formulas[property], ownProperty(task, property)];
    if (property === firstMoved) sheet.say(message('working.sliceMoments'));
    const isSymmetric = property === 'Ixy' && task.part.outline !== undefined;
    if (formula) sheet.derive(formula, working);
    else if (!Number.isNaN(working.value))
      sheet.equation({ ...working, note: isSymmetric ? message('working.bySymmetry') : undefined });
  }
}
