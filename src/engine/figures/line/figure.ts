import { rangeOf } from '../../mechanics/geometry/fields.js';
import type { LineSolution } from '../../mechanics/line/model.js';
import type { LinePart, LinePartSpec } from '../../mechanics/line/parts.js';
import { formulaOf } from '../../mechanics/line/shapes/curve.js';
import type { Vector } from '../../mechanics/numerics/plane.js';
import {
  ACROSS,
  AXES,
  inPlane,
  minus3,
  ORIGIN3,
  vector3,
  type Axis3,
  type Vector3,
} from '../../mechanics/numerics/space.js';
import { steps } from '../../mechanics/numerics/sums.js';
import { message } from '../../messages/message.js';
import { inclinationOf } from '../annotations/directions.js';
import { isOriginNear } from '../annotations/origin.js';
import { finishFlat } from '../area/figure.js';
import { annotateGraph, rangeInWords } from '../area/region.js';
import { annotateArc, arcInWords } from '../area/round.js';
import { Surface } from '../area/surface.js';
import { inSpace, runOf, Survey, type Pair } from '../dimensions/survey.js';
import { solutionsLike, type Context, type Drawing } from '../drawing.js';
import { constant, each, isOf, itemsOf, type Varied } from '../givens/varied.js';
import { coordinates } from '../givens/words.js';
import { drawScenery } from '../outlines.js';
import { barMarks } from '../page/bars.js';
import { stretchedView } from '../page/distortion.js';
import { COLOURS } from '../page/inks.js';
import { fitView, USUAL_ROOM, type View } from '../page/view.js';
import { clearest, UPRIGHT } from '../solid/axonometry.js';
import { drawDroppers } from '../solid/droppers.js';
import { finishInSpace } from '../solid/spatial.js';

const NORMALS = { xy: 'z', yz: 'x', zx: 'y' } as const;
const WIRE = 4;

export const pointsOf = ({ at, chords }: LinePart): Vector3[] => steps(0, 1, chords > 1 ? 2 * chords : 1).map(at);

export const axesOfLine = ({ parts }: LineSolution): readonly Axis3[] =>
  parts.every(({ box }) => box.min.z === 0 && box.max.z === 0) ? ['x', 'y'] : AXES;

export function viewOfLine({ options }: Context, solution: LineSolution): View {
  const extent = solution.parts.flatMap(pointsOf);
  const isSpatial = axesOfLine(solution).length === 3;
  const points = isOriginNear(extent) ? [...extent, ORIGIN3] : extent;
  if (isSpatial)
    return fitView(points, { project: clearest(UPRIGHT[options.actual.up ?? 'z'], runsOf(solution)).project });
  const isGraph = solution.spec.parts.every(({ shape }) => shape === 'curve');
  return (isGraph ? stretchedView(points, USUAL_ROOM) : undefined) ?? fitView(points);
}

const runsOf = ({ parts }: LineSolution): Vector3[] =>
  parts.filter(({ chords }) => chords === 1).map(({ at }) => minus3(at(1), at(0)));

export function drawWires({ sheet, view }: Pick<Drawing, 'sheet' | 'view'>, parts: readonly LinePart[]): void {
  sheet.draw(
    ...barMarks(
      parts.map((part) => pointsOf(part).map(view.at)),
      WIRE,
      COLOURS.steel,
      'bar',
    ),
  );
}

export function drawLine(context: Context, solution: LineSolution): Drawing {
  const drawing = { ...context, view: viewOfLine(context, solution) };
  const survey = new Survey(axesOfLine(solution));
  const floor = new Surface(drawing, survey, ['x', 'y'], constant(inSpace));
  const extent = solution.parts.flatMap(pointsOf);
  const isSpatial = survey.axes.length === 3;

  drawing.sheet.say(isSpatial ? 'figure.spaceWire' : 'figure.wire', { count: solution.parts.length });
  drawWires(drawing, solution.parts);
  itemsOf(each(solutionsLike(context, solution), ({ spec }) => spec.parts)).forEach((spec, index) =>
    annotate(floor, spec, index + 1),
  );
  drawScenery(drawing);
  if (!isSpatial) {
    finishFlat(floor, extent);
    return drawing;
  }
  const isNear = isOriginNear(extent);
  const dropped = isNear ? drawDroppers(drawing, survey, context.options.actual.up ?? 'z') : [];
  const positions = finishInSpace(floor, { outline: [...extent.map(drawing.view.at), ...dropped], isNear });
  for (const label of [...floor.later, ...positions]) label();
  return drawing;
}

function annotate(floor: Surface, spec: Varied<LinePartSpec>, number: number): void {
  const { drawing, survey } = floor;
  const part = message('figure.part', { number });
  const inWords = (at: Varied<Vector3>): string => coordinates(drawing.givens, at, survey.axes);
  if (isOf(spec, (own) => own.shape === 'segment')) {
    const [from, to] = [each(spec, (own) => vector3(own.from)), each(spec, (own) => vector3(own.to))];
    const line: Pair = [survey.site(from), survey.site(to)];
    survey.lines.push(line);
    if (inclinationOf(runOf(line), drawing.givens).given.kind === 'parameter') survey.setOut.add(line);
    drawing.sheet.say('figure.segment', { part, from: inWords(from), to: inWords(to) });
  } else if (isOf(spec, (own) => own.shape === 'arc')) {
    const normal = NORMALS[spec.actual.plane ?? 'xy'];
    const [u, v] = ACROSS[normal];
    const center = each(spec, (own) => vector3(own.center));
    const surface = new Surface(
      drawing,
      survey,
      [u, v],
      each(
        center,
        (at) =>
          ({ x, y }: Vector) =>
            inPlane(normal, x, y, at[normal]),
      ),
    );
    const round = each(spec, (own) => ({ ...own, center: { x: vector3(own.center)[u], y: vector3(own.center)[v] } }));
    annotateArc(surface, round);
    floor.later.push(...surface.later);
    drawing.sheet.say('figure.arc', { part, ...arcInWords(surface, round), center: inWords(center) });
  } else if (isOf(spec, (own) => own.shape === 'curve')) {
    const range = each(spec, (own) => rangeOf(own, ['x', 'y']));
    const equation = annotateGraph(floor, range, each(spec, formulaOf));
    drawing.sheet.say('figure.curve', { part, equation, ...rangeInWords(floor, range) });
  }
}
