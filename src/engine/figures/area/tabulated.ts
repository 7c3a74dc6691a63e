import { numberOf } from '../../expressions/types.js';
import type { AreaPart } from '../../mechanics/area/parts.js';
import { distance, FULL_TURN, heading, ORIGIN, plus, vector, type Vector } from '../../mechanics/numerics/plane.js';
import { steps } from '../../mechanics/numerics/sums.js';
import { AREA, SECOND_MOMENT } from '../../quantities/dimension.js';
import { each } from '../givens/varied.js';
import { signed } from '../givens/words.js';
import { centerOf, least } from '../page/geometry.js';
import { COLOURS, DOT, filled, HIDDEN } from '../page/inks.js';
import { circle, lettering, polygon, type Mark } from '../page/marks.js';
import { convexHull, encloses } from '../page/polygons.js';
import type { Spec } from './straight.js';
import type { Surface } from './surface.js';

const SYMBOLS = { area: 'A', Ix: 'I_x', Iy: 'I_y', Ixy: 'I_{xy}' } as const;

export const centroidOf = ({ centroid }: AreaPart): Vector => (Number.isFinite(centroid.x) ? centroid : ORIGIN);

/** A part that is known only from a table has no shape, so it is drawn as an irregular patch of about its area. */
export function patchOf(part: AreaPart): Vector[] {
  const radius = Math.sqrt((part.area || Math.sqrt(4 * Math.PI * part.moments.Ix) || 1) / Math.PI);
  return steps(0, FULL_TURN, 90).map((angle) => {
    const reach = radius * (1 + 0.08 * Math.cos(3 * angle + 0.6) + 0.03 * Math.sin(5 * angle));
    return plus(centroidOf(part), { x: 1.12 * reach * heading(angle).x, y: 0.89 * reach * heading(angle).y });
  });
}

export type Outlines = readonly (readonly Vector[])[];

/**
 * A tabulated part takes the shape of the author's outline that lies round its centroid, or else is a patch.
 * Any other outline is only scenery, and is dashed.
 */
export function tabulatedMarks(parts: readonly AreaPart[], outlines: Outlines, at: (point: Vector) => Vector): Mark[] {
  const spare = new Set(outlines);
  const marks = parts.map((part) => {
    const centroid = centroidOf(part);
    const around = [...spare].filter((loop) => encloses([convexHull(loop)], centroid));
    const outline = least(around, (loop) => distance(at(centerOf(loop)), at(centroid)));
    const ink = filled(part.sign > 0 ? COLOURS.area : COLOURS.paper, part.sign > 0 ? 'mount' : 'bar', 1.2);
    if (outline) spare.delete(outline);
    return polygon((outline ?? patchOf(part)).map(at), outline ? ink : { ...ink, width: 1, dashes: '5 3' });
  });
  return [...marks, ...[...spare].map((loop) => polygon(loop.map(at), HIDDEN))];
}

export function annotateTabulated(surface: Surface, spec: Spec<'given'>): void {
  const { sheet, givens } = surface.drawing;
  const centroid = each(spec, (own) => vector(own.centroid ?? [0, 0]));
  const name = `$C_{${surface.parts}}$`;
  // With no centroid stated, the values are simply those about the axes. Otherwise a bar says that they are centroidal.
  const isPlaced = spec.actual.centroid !== undefined;
  const symbolOf = (key: keyof typeof SYMBOLS): string =>
    isPlaced ? SYMBOLS[key].replace('I', '\\bar I') : SYMBOLS[key];
  const values = (['area', 'Ix', 'Iy', 'Ixy'] as const).flatMap((key) => {
    if (spec.actual[key] === undefined) return [];
    const type = numberOf(key === 'area' ? AREA : SECOND_MOMENT);
    return [
      `$${symbolOf(key)}$ = ${signed(
        givens,
        each(spec, (own) => own[key] ?? 0),
        type,
      )}`,
    ];
  });
  surface.site(centroid);
  if (!isPlaced) {
    sheet.note(values.join('; '));
    return sheet.say('figure.values', { values });
  }
  sheet.draw(circle(surface.onPage(centroid.actual), 2.5, DOT));
  surface.later.push(() => sheet.label(lettering(name), surface.onPage(centroid.actual), { toward: heading(3.9) }));
  sheet.note(`${name}: ${values.join('; ')}`);
  sheet.say('figure.tabulated', { part: surface.partName(spec.actual), center: surface.coordinates(centroid), values });
}
