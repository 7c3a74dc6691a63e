import { pointOn } from '../../mechanics/area/edges.js';
import type { RegionSpec } from '../../mechanics/area/shapes/region.js';
import type { Curve } from '../../mechanics/fields.js';
import { rangeOf } from '../../mechanics/geometry/fields.js';
import { distance, plus, type Vector } from '../../mechanics/numerics/plane.js';
import { advance, AXES, distance3, minus3, type Vector3 } from '../../mechanics/numerics/space.js';
import { steps } from '../../mechanics/numerics/sums.js';
import type { Turned } from '../../mechanics/solid/form.js';
import type { Instance } from '../../problems/variants/instance.js';
import type { Figure } from '../figure.js';
import { barMarks } from '../page/bars.js';
import { between, least, meanOf } from '../page/geometry.js';
import { COLOURS, DOT, filled } from '../page/inks.js';
import { circle, lettering, polygon, type Mark } from '../page/marks.js';
import { convexHull } from '../page/polygons.js';
import { placesOnLeaders } from '../page/sheet.js';
import type { View } from '../page/view.js';
import { ringOf } from '../solid/mesh.js';
import { drawBareBody, finish } from './bare-body.js';

/** One thin piece of a part, with what it is called and the places that its label may point at. */
interface Element {
  readonly marks: readonly Mark[];
  readonly size: string;
  readonly spots: readonly Vector[];
}

const THICKNESS = 10;
const SHARE = 0.6;
const INK = filled(COLOURS.strip, 'fitting', 1);

function stripOf(spec: RegionSpec, view: View): Element {
  const { axis, from, to } = rangeOf(spec, ['x', 'y']);
  const [first, second] = spec.between;
  const places = [SHARE, 0.4, 0.75, 0.25].map((share) => from + share * (to - from));
  const onCurve = (place: number, curve: Curve): Vector => view.at(pointOn(axis, place, curve.at(place)));
  const place = least(places, (own) => -Math.min(60, distance(onCurve(own, first), onCurve(own, second)))) ?? from;
  const at = (offset: number, curve: Curve): Vector => plus(onCurve(place, curve), pointOn(axis, offset, 0));
  const [low, high, half] = [at(0, first), at(0, second), THICKNESS / 2];
  const marks = [
    polygon([at(-half, first), at(half, first), at(half, second), at(-half, second)], INK),
    circle(between(low, high), 2.4, DOT),
  ];
  return { marks, size: `$d${axis}$`, spots: [low, high] };
}

function discOf(form: Turned, view: View): Element {
  const along = form.from + SHARE * (form.to - form.from);
  const faceAt = (offset: number, radius: number): Vector[] =>
    ringOf(form, along + offset / view.scale, radius).map(view.at);
  const [back, front] = [faceAt(-THICKNESS / 2, form.outer(along)), faceAt(THICKNESS / 2, form.outer(along))];
  const hollow =
    form.inner(along) > 0 ? [polygon(faceAt(THICKNESS / 2, form.inner(along)), { ...INK, fill: COLOURS.paper })] : [];
  const axis = AXES.find((key) => Math.abs(form.axis[key]) === 1) ?? 's';
  const rim = back.map((point, index) => between(point, front[index] ?? point)).filter((_, index) => index % 6 === 0);
  return {
    marks: [polygon(convexHull([...back, ...front]), INK), polygon(front, INK), ...hollow],
    size: `$d${axis}$`,
    spots: rim,
  };
}

function pieceOf(at: (t: number) => Vector3, length: number, size: string, view: View): Element {
  const half = Math.min(0.2, THICKNESS / (length * view.scale));
  const points = steps(SHARE - half, SHARE + half, 4).map((t) => view.at(at(t)));
  return { marks: barMarks([points], 7, COLOURS.strip, 'fitting'), size, spots: [meanOf(points)] };
}

function elementOf({ solution }: Instance, index: number, view: View): Element | undefined {
  if (solution?.type === 'area') {
    const spec = solution.parts[index]?.spec;
    return spec?.shape === 'region' ? stripOf(spec, view) : undefined;
  }
  if (solution?.type === 'line') {
    const part = solution.parts[index];
    return part && pieceOf(part.at, part.length, '$dL$', view);
  }
  const form = solution?.type === 'solid' ? solution.parts[index]?.form : undefined;
  if (form?.kind === 'turned') return discOf(form, view);
  if (form?.kind !== 'rod') return undefined;
  return pieceOf((t) => advance(form.from, minus3(form.to, form.from), t), distance3(form.from, form.to), '$ds$', view);
}

/** The element that is integrated over a part: the strip of a region, a length of a curve or rod, or a disc. */
export function stripFigure(instance: Instance, locale: string, partIndex: number): Figure {
  const { sheet, view } = drawBareBody(instance, locale);
  const element = elementOf(instance, partIndex, view);
  if (element) {
    const words = lettering(element.size);
    sheet.draw(...element.marks);
    sheet.choose(element.spots.flatMap((spot) => placesOnLeaders(words, spot)));
  }
  sheet.say('figure.element', { number: partIndex + 1, size: element?.size ?? '$dA$' });
  return finish(sheet, 'figure.title.strip');
}
