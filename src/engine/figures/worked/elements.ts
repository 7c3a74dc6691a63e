import { pointOn } from '../../mechanics/area/edges.js';
import type { RegionSpec } from '../../mechanics/area/shapes/region.js';
import type { Curve } from '../../mechanics/fields.js';
import { rangeOf } from '../../mechanics/geometry/fields.js';
import { distance, type Vector } from '../../mechanics/numerics/plane.js';
import { advance, AXES, ORIGIN3, type Axis3, type Vector3 } from '../../mechanics/numerics/space.js';
import { steps } from '../../mechanics/numerics/sums.js';
import type { Turned } from '../../mechanics/solid/form.js';
import { aslant, markRadius } from '../annotations/radii.js';
import { drawMeasures } from '../dimensions/draw.js';
import { bearingOf, inSpace, Survey, type Length, type Site } from '../dimensions/survey.js';
import type { Drawing } from '../drawing.js';
import { constant } from '../givens/varied.js';
import { barMarks } from '../page/bars.js';
import { between, least, meanOf, towards } from '../page/geometry.js';
import { COLOURS, DOT, filled } from '../page/inks.js';
import { circle, lettering, polygon } from '../page/marks.js';
import { convexHull } from '../page/polygons.js';
import { placesOnLeaders } from '../page/sheet.js';
import { ringOf } from '../solid/mesh.js';

// Each draws one thin piece of a part, in the letters of the worked solution, and returns what its size is called.

const THICKNESS = 10;
const SHARE = 0.6;
const INK = filled(COLOURS.strip, 'fitting', 1);

const siteAt = (at: Vector3, clearance?: number): Site => ({ at: constant(at), clearance });

function lengthAlong(axis: Axis3, from: readonly Site[], to: readonly Site[], text: string): Length {
  return { kind: 'length', bearing: bearingOf(axis), from, to, given: { text, kind: 'round' } };
}

/** Where an element is along an axis, if that is far enough from the origin to show, and how thick it is. */
function placeAndSize({ view }: Drawing, axis: Axis3, [near, far]: readonly [Site[], Site[]]): Length[] {
  const place = near[0]?.at.actual[axis] ?? 0;
  const gap = distance(view.at(ORIGIN3), view.at({ ...ORIGIN3, [axis]: place }));
  const size = lengthAlong(axis, near, far, `$d${axis}$`);
  return place > 0 && gap > 20 && gap < 800 ? [lengthAlong(axis, [siteAt(ORIGIN3)], near, `$${axis}$`), size] : [size];
}

export function drawStrip(drawing: Drawing, spec: RegionSpec): string {
  const { sheet, view } = drawing;
  const { axis, from, to } = rangeOf(spec, ['x', 'y']);
  const across = axis === 'x' ? 'y' : 'x';
  const onCurve = (place: number, curve: Curve): Vector => view.at(pointOn(axis, place, curve.at(place)));
  const places = [SHARE, 0.4, 0.75, 0.25].map((share) => from + share * (to - from));
  const place =
    least(places, (own) => -Math.min(60, distance(onCurve(own, spec.between[0]), onCurve(own, spec.between[1])))) ??
    from;
  const half =
    ((THICKNESS / 2) * (to - from)) / distance(view.at(pointOn(axis, from, 0)), view.at(pointOn(axis, to, 0)));
  const heights = spec.between.map((curve) => curve.at(place)).sort((a, b) => a - b);
  const side = (offset: number): Vector[] => heights.map((height) => pointOn(axis, place + offset, height));
  const ends = side(0).map(view.at);
  const middle = meanOf(ends);
  sheet.draw(polygon([...side(-half), ...side(half).reverse()].map(view.at), INK), circle(middle, 2.4, DOT));
  ends.forEach((end, index) =>
    sheet.label(lettering(`$${across}_${index + 1}$`), end, { toward: towards(middle, end), gap: 7 }),
  );
  const sitesOn = (offset: number): Site[] => side(offset).map((point) => siteAt(inSpace(point)));
  drawMeasures(drawing, new Survey(['x', 'y']), placeAndSize(drawing, axis, [sitesOn(-half), sitesOn(half)]));
  return `$d${axis}$`;
}

export function drawDisc(drawing: Drawing, form: Turned): string {
  const { sheet, view } = drawing;
  const along = form.from + SHARE * (form.to - form.from);
  const [outer, inner, half] = [form.outer(along), form.inner(along), THICKNESS / 2 / view.scale];
  const faceAt = (offset: number, radius: number): Vector[] => ringOf(form, along + offset, radius).map(view.at);
  const centerAt = (offset: number): Vector3 => advance(form.origin, form.axis, along + offset);
  const [back, front] = [faceAt(-half, outer), faceAt(half, outer)];
  sheet.draw(polygon(convexHull([...back, ...front]), INK), polygon(front, INK));
  if (inner > 0) sheet.draw(polygon(faceAt(half, inner), { ...INK, fill: COLOURS.paper }));
  const axis = AXES.find((key) => form.axis[key] === 1);
  if (axis) {
    const faces: [Site[], Site[]] = [[siteAt(centerAt(-half), outer)], [siteAt(centerAt(half), outer)]];
    drawMeasures(drawing, new Survey(AXES), placeAndSize(drawing, axis, faces));
  } else {
    sheet.choose(placesOnLeaders(lettering('$ds$'), between(back[0] ?? ORIGIN3, front[0] ?? ORIGIN3)));
  }
  const center = view.at(centerAt(half));
  markRadius(sheet, center, aslant(front, center), '$r$');
  if (inner > 0) markRadius(sheet, center, aslant(faceAt(half, inner), center), '$r_0$');
  return `$d${axis ?? 's'}$`;
}

/** `at` runs along a wire or a rod as its argument goes from 0 to 1. */
export function drawPiece({ sheet, view }: Drawing, at: (t: number) => Vector3, size: string): string {
  const speed = distance(view.at(at(SHARE - 0.005)), view.at(at(SHARE + 0.005))) / 0.01;
  const half = Math.min(0.2, THICKNESS / speed);
  const points = steps(SHARE - half, SHARE + half, 4).map((t) => view.at(at(t)));
  sheet.draw(...barMarks([points], 7, COLOURS.strip, 'fitting'));
  sheet.choose(placesOnLeaders(lettering(size), meanOf(points)));
  return size;
}
