import type { StructureSolution } from '../../mechanics/structure/solution.js';
import { chooseMeasures } from '../dimensions/choose.js';
import type { Context, Drawing } from '../drawing.js';
import { drawParts } from './bodies/parts.js';
import { shapeYokes } from './bodies/yokes.js';
import { drawCable } from './cables/cables.js';
import { legsOf } from './cables/legs.js';
import { settleCables } from './cables/settle.js';
import { drawGrounds } from './ground/grounds.js';
import { drawSupports } from './ground/supports.js';
import { drawLoads } from './loads/loads.js';
import { markSurfaces } from './measures/inclines.js';
import { dimensionedPoints, drawLengths, markAngles } from './measures/measures.js';
import { noteRadii } from './measures/radii.js';
import { surveyOf } from './measures/survey.js';
import { layoutsOf, stageOf } from './stage.js';
import { describeCables, describeParts } from './words/describe.js';
import { noteBelts, noteFriction } from './words/friction.js';
import { namePoints } from './words/names.js';
import { describePlaces } from './words/places.js';

/** Draws from what has no choice of place to what has most, so that each thing can keep clear of those before it. */
export function drawStructure(context: Context, solution: StructureSolution): Drawing {
  const stage = stageOf(context, layoutsOf(context, solution));
  const legs = legsOf(stage);
  const survey = surveyOf(stage, legs);
  const { measures, drawn } = chooseMeasures(stage, survey);

  stage.sheet.say('figure.structure');
  describePlaces(stage, survey, measures);
  describeParts(stage);
  describeCables(stage, legs);

  settleCables(stage, dimensionedPoints(stage, survey));
  shapeYokes(stage);
  drawParts(stage, stage.layout);
  for (const cable of stage.layout.cables) drawCable(stage, cable);
  const { surfaces, mounts } = drawGrounds(stage);
  const tracks = drawSupports(stage, mounts);
  drawLoads(stage);
  markSurfaces(stage, surfaces, tracks);
  markAngles(stage, survey, legs, drawn);
  namePoints(stage);
  drawLengths(stage, survey, drawn);
  noteRadii(stage, legs);
  noteFriction(stage);
  noteBelts(stage);
  return stage;
}
