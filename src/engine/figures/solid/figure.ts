import { PURE } from '../../expressions/types.js';
import { distance } from '../../mechanics/numerics/plane.js';
import { advance, AXES, norm3, ORIGIN3, unit3, vector3, type Axis3 } from '../../mechanics/numerics/space.js';
import type { SolidSolution } from '../../mechanics/solid/model.js';
import type { SolidSpec } from '../../mechanics/solid/schema.js';
import { message } from '../../messages/message.js';
import { drawAxis, lettersOf } from '../annotations/axes.js';
import { drawAxes, reserveAxes } from '../annotations/origin.js';
import { Surface } from '../area/surface.js';
import { chooseMeasures } from '../dimensions/choose.js';
import { drawMeasures } from '../dimensions/draw.js';
import { inSpace, Survey } from '../dimensions/survey.js';
import { hides, solutionsLike, type Context, type Drawing } from '../drawing.js';
import { A_LENGTH } from '../givens/givens.js';
import { constant, each, itemsOf, type Varied } from '../givens/varied.js';
import { coordinates } from '../givens/words.js';
import { drawScenery } from '../outlines.js';
import { towards } from '../page/geometry.js';
import { DOT } from '../page/inks.js';
import { circle, lettering } from '../page/marks.js';
import { labelPosition, locateAdrift } from './adrift.js';
import { SolidAnnotator } from './annotate.js';
import { drawSolidBody, type SolidBody } from './body.js';
import { drawDroppers } from './droppers.js';
import { surveyMouth } from './faces.js';
import { isTip, trimmed } from './frusta.js';
import { noteMaterials } from './materials.js';
import { cutThrough, type TurnedPart } from './views/cut.js';
import { addViews } from './views/index.js';

type Line = NonNullable<SolidSpec['axes']>[string];

/** For a picture that has its dimensions on other views. */
const SMALL_ROOM = { width: 190, height: 190 };

export function drawSolid(context: Context, solution: SolidSolution): Drawing {
  const cut = cutThrough(solution.parts);
  const body = drawSolidBody(context, solution, cut && SMALL_ROOM);
  const { scene, axes, outline } = body;
  const drawing = { ...context, view: scene.view };
  const solutions = solutionsLike(context, solution);
  const parts = itemsOf(each(solutions, (own) => own.parts));
  const seen = itemsOf(each(solutions, (own) => own.parts.map((part) => trimmed(part, own.parts))));
  const survey = new Survey(axes);
  const floor = new Surface(drawing, survey, ['x', 'y'], constant(inSpace));
  const annotator = new SolidAnnotator(floor, scene);

  drawing.sheet.say('figure.solid', { count: parts.length });
  parts.forEach((part, index) => annotator.annotate(part, seen[index]));
  drawScenery(drawing);
  for (const mouth of cut ? [] : annotator.mouths) surveyMouth(survey, scene, mouth);
  if (axes.length === 3 && scene.meshes.length === 0) drawDroppers(drawing, survey.sites, scene.axonometry.upAxis);
  const taken = new Set<string>();
  const namedAxes = Object.entries(solution.spec.axes ?? {}).map(([name, line]) =>
    annotateLine(
      floor,
      body,
      name,
      each(solutions, ({ spec }) => spec.axes?.[name] ?? line),
      { taken, isDimensioned: !cut },
    ),
  );
  survey.origin = survey.site(constant(ORIGIN3));
  if (axes.length === 3) locateAdrift(floor);
  reserveAxes(drawing, axes);
  drawMeasures(drawing, survey, chooseMeasures(drawing, cut ? new Survey(axes) : survey).drawn);
  drawAxes(drawing, axes, outline, scene.isHidden);
  for (const draw of [...namedAxes, ...(cut ? [] : floor.later)]) draw();
  noteMaterials(drawing, solutions, scene);
  if (cut)
    addViews(
      context,
      cut,
      seen.filter(({ actual }) => !isTip(actual)) as Varied<TurnedPart>[],
      cut.along === scene.axonometry.upAxis,
    );
  return drawing;
}

/** Surveys a named axis, and returns what draws it. One through the centre of mass is not drawn: that would give it away. */
function annotateLine(
  { drawing, survey }: Surface,
  { outline }: SolidBody,
  name: string,
  line: Varied<Line>,
  { taken, isDimensioned }: { taken: Set<string>; isDimensioned: boolean },
): () => void {
  const { sheet, view, givens } = drawing;
  const [letter] = lettersOf(drawing, name, { isSingle: true, isTurned: true, taken });
  const direction = each(line, (own) => vector3(own.direction));
  const along: Axis3[] = AXES.filter((axis) => direction.actual[axis] !== 0);
  const isLength = AXES.some((axis) => givens.length(each(direction, (own) => own[axis])).kind === 'parameter');
  const vector = coordinates(givens, direction, AXES, isLength ? A_LENGTH : PURE);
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
    else
      drawAxis(
        sheet,
        { origin: start, direction: towards(start, end), name: letter, isLine: true, isNamedOnce: along.length > 1 },
        outline,
      );
    if (!isDimensioned && norm3(origin.actual) > 0) labelPosition(drawing, { at: origin });
  };
}
