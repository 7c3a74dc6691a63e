import { PURE } from '../../expressions/types.js';
import { distance } from '../../mechanics/numerics/plane.js';
import { advance, AXES, ORIGIN3, unit3, vector3, type Axis3 } from '../../mechanics/numerics/space.js';
import type { SolidSolution } from '../../mechanics/solid/model.js';
import type { SolidSpec } from '../../mechanics/solid/schema.js';
import { message } from '../../messages/message.js';
import { drawAxis, lettersOf } from '../annotations/axes.js';
import { drawAxes } from '../annotations/origin.js';
import { Surface } from '../area/surface.js';
import { chooseMeasures } from '../dimensions/choose.js';
import { drawMeasures } from '../dimensions/draw.js';
import { inSpace, Survey } from '../dimensions/survey.js';
import { hides, solutionsLike, type Context, type Drawing } from '../drawing.js';
import { constant, each, itemsOf, type Varied } from '../givens/varied.js';
import { coordinates, signed } from '../givens/words.js';
import { towards } from '../page/geometry.js';
import { DOT } from '../page/inks.js';
import { circle, lettering } from '../page/marks.js';
import { SolidAnnotator } from './annotate.js';
import { Z_UP } from './axonometry.js';
import { drawSolidBody, type SolidBody } from './body.js';
import { drawDroppers } from './droppers.js';
import { noteMaterials } from './materials.js';

type Line = NonNullable<SolidSpec['axes']>[string];

export function drawSolid(context: Context, solution: SolidSolution): Drawing {
  const body = drawSolidBody(context.sheet, solution);
  const { scene, axes, outline } = body;
  const drawing = { ...context, view: scene.view };
  const solutions = solutionsLike(context, solution);
  const survey = new Survey(axes);
  const floor = new Surface(drawing, survey, ['x', 'y'], constant(inSpace));
  const annotator = new SolidAnnotator(floor, scene);

  drawing.sheet.say('figure.solid', { count: solution.parts.length });
  for (const part of itemsOf(each(solutions, ({ parts }) => parts))) annotator.annotate(part);
  const isOpenwork = axes.length === 3 && scene.meshes.length === 0;
  if (isOpenwork) drawDroppers(drawing, survey.sites, scene.axonometry === Z_UP ? 'z' : 'y');
  const namedAxes = Object.entries(solution.spec.axes ?? {}).map(([name, line], order) =>
    annotateLine(
      floor,
      body,
      name,
      each(solutions, ({ spec }) => spec.axes?.[name] ?? line),
      order,
    ),
  );
  survey.origin = survey.site(constant(ORIGIN3));
  drawMeasures(drawing, survey, chooseMeasures(drawing, survey).drawn);
  drawAxes(drawing, axes, outline, scene.isHidden);
  for (const draw of [...namedAxes, ...floor.later]) draw();
  noteMaterials(drawing, solutions, scene);
  return drawing;
}

/** Surveys a named axis, and returns what draws it. One through the centre of mass is not drawn: that would give it away. */
function annotateLine(
  { drawing, survey }: Surface,
  { outline }: SolidBody,
  name: string,
  line: Varied<Line>,
  order: number,
): () => void {
  const { sheet, view, givens } = drawing;
  const [letter] = lettersOf(drawing, name, { isSingle: true, isTurned: true, order });
  const direction = each(line, (own) => vector3(own.direction));
  const along: Axis3[] = AXES.filter((axis) => direction.actual[axis] !== 0);
  const isLength = AXES.some((axis) => givens.length(each(direction, (own) => own[axis])).kind === 'parameter');
  const vector = isLength
    ? coordinates(givens, direction, AXES)
    : `(${AXES.map((axis) =>
        signed(
          givens,
          each(direction, (own) => own[axis]),
          PURE,
        ),
      ).join('; ')})`;
  const origin =
    line.actual.origin === 'centroid'
      ? undefined
      : each(line, (own) => vector3(own.origin === 'centroid' ? [] : own.origin));
  if (origin) survey.site(origin, { skips: along.length === 1 ? along : [] });
  sheet.say('figure.lineAxis', {
    name: letter,
    direction: vector,
    through: origin ? coordinates(givens, origin, AXES) : message('figure.theCentroid'),
  });
  return () => {
    if (hides(drawing, 'axes', name)) return;
    if (along.length > 1) sheet.note(`${letter} ∥ ${vector}`);
    if (!origin) return;
    const [start, end] = [
      view.at(origin.actual),
      view.at(advance(origin.actual, unit3(direction.actual), 100 / view.scale)),
    ];
    sheet.draw(circle(start, 2.5, DOT));
    if (distance(start, end) < 1) sheet.label(lettering(letter), start);
    else drawAxis(sheet, { origin: start, direction: towards(start, end), name: letter, isLine: true }, outline);
  };
}
