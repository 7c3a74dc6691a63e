import type { AreaPartSpec } from '../../../mechanics/area/parts.js';
import { ORIGIN, type Vector } from '../../../mechanics/numerics/plane.js';
import { ACROSS, inPlane, type Vector3 } from '../../../mechanics/numerics/space.js';
import { isOriginNear } from '../../annotations/origin.js';
import { markCenter } from '../../annotations/radii.js';
import { finishFlat } from '../../area/figure.js';
import { annotatePitchCircles } from '../../area/pitch-circles.js';
import { annotateArc, markSize } from '../../area/round.js';
import { Surface } from '../../area/surface.js';
import { inSpace, Survey } from '../../dimensions/survey.js';
import type { Context } from '../../drawing.js';
import { constant, each, type Varied } from '../../givens/varied.js';
import { fitView } from '../../page/view.js';
import { Axonometry } from '../axonometry.js';
import { extentOfForm, materialsOf } from '../body.js';
import { edgeMarks } from '../edges.js';
import { Scene } from '../scene.js';
import { shadingMarks } from '../shading.js';
import type { Cut, TurnedPart } from './cut.js';

const ROOM = { width: 250, height: 250 };

/** A round body seen along its axis, with the places and radii of the parts that are off that axis. */
export function drawEndView(context: Context, cut: Cut, parts: readonly Varied<TurnedPart>[]): void {
  const [first, second] = ACROSS[cut.along];
  const flat = (point: Vector3): Vector => ({ x: point[first], y: point[second] });
  const actual = parts.map((part) => part.actual);
  const extent = actual.flatMap(({ form }) => extentOfForm(form)).map(flat);
  const view = fitView(isOriginNear(extent) ? [...extent, ORIGIN] : extent, { room: ROOM });
  const axonometry = new Axonometry(inPlane(first, 0, 0, 1), inPlane(second, 0, 0, 1));
  const scene = new Scene(
    actual,
    materialsOf(actual),
    { ...view, at: (point) => view.at(axonometry.project(point)) },
    axonometry,
  );
  context.sheet.draw(...shadingMarks(scene), ...edgeMarks(scene));

  const surface = new Surface({ ...context, view }, new Survey(['x', 'y']), [first, second], constant(inSpace));
  const circles = parts.flatMap((part) => {
    const round = each(part, ({ form, sign }) => ({
      center: flat(form.origin),
      radius: Math.max(form.outer(0), form.outer(form.from)),
      hole: sign < 0,
    }));
    if (cut.isOnAxis(part.actual)) {
      markCenter(context.sheet, view.at(round.actual.center));
      surface.site(each(round, ({ center }) => center));
      return [];
    }
    const spec = each(round, (own): AreaPartSpec => ({
      ...own,
      shape: 'circle',
      center: [own.center.x, own.center.y],
    }));
    return [{ round, spec }];
  });
  annotatePitchCircles(
    surface,
    circles.map(({ spec }) => spec),
  );
  for (const { round, spec } of circles) (surface.spaced.has(spec.actual) ? markSize : annotateArc)(surface, round);
  finishFlat(surface, extent);
}
