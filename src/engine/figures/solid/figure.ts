import { ORIGIN3 } from '../../mechanics/numerics/space.js';
import type { SolidSolution } from '../../mechanics/solid/model.js';
import { finishFlat } from '../area/figure.js';
import { Surface } from '../area/surface.js';
import { inSpace, Survey, type Site } from '../dimensions/survey.js';
import { solutionsLike, type Context, type Drawing } from '../drawing.js';
import { constant, each, itemsOf, type Varied } from '../givens/varied.js';
import { drawScenery } from '../outlines.js';
import { SolidAnnotator } from './annotate.js';
import { drawSolidBody, extentOfForm } from './body.js';
import { drawDroppers } from './droppers.js';
import { surveyMouth } from './faces.js';
import { isTip, trimmed } from './frusta.js';
import { noteMaterials } from './materials.js';
import { annotateLine } from './named-line.js';
import { finishInSpace } from './spatial.js';
import { cutThrough, type TurnedPart } from './views/cut.js';
import { addViews } from './views/index.js';

/** For a picture that has its dimensions on other views. */
const SMALL_ROOM = { width: 190, height: 190 };

export function drawSolid(context: Context, solution: SolidSolution): Drawing {
  const cut = cutThrough(solution.parts);
  const body = drawSolidBody(context, solution, cut && SMALL_ROOM);
  const { scene, axes, outline, isNear } = body;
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
  for (const mouth of cut ? [] : annotator.mouths) surveyMouth(survey, scene, mouth, [...annotator.particles.values()]);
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
  const captions = new Map<Site, string>();
  const drawNamedAxes = (): void => namedAxes.forEach((draw) => draw());
  let positions: (() => void)[] = [];
  if (axes.length === 2) {
    const extent = solution.parts.flatMap(({ form }) => extentOfForm(form));
    finishFlat(floor, isNear ? [ORIGIN3, ...extent] : extent, drawNamedAxes);
  } else {
    const isOpenwork = isNear && scene.meshes.length === 0;
    const dropped = isOpenwork ? drawDroppers(drawing, survey, scene.axonometry.upAxis) : [];
    // A body that is cut open has its dimensions on the other views.
    const surveyed = cut ? new Surface(drawing, new Survey(axes), ['x', 'y'], constant(inSpace)) : floor;
    positions = finishInSpace(surveyed, {
      outline: [...outline, ...dropped],
      isNear,
      isHidden: scene.isHidden,
      captions,
    });
    for (const draw of [drawNamedAxes, ...surveyed.later]) draw();
  }
  noteMaterials(drawing, solutions, scene, (part, text) => {
    const site = annotator.particles.get(part);
    return site !== undefined && survey.labelled.has(site) && captions.set(site, text).has(site);
  });
  for (const label of positions) label();
  if (cut)
    addViews(
      context,
      cut,
      seen.filter(({ actual }) => !isTip(actual)) as Varied<TurnedPart>[],
      cut.along === scene.axonometry.upAxis,
    );
  return drawing;
}
