import type { StructureSolution } from '../../mechanics/structure/solution.js';
import { markDirection } from '../annotations/directions.js';
import { chooseMeasures } from '../dimensions/choose.js';
import { drawMeasures } from '../dimensions/draw.js';
import type { Survey } from '../dimensions/survey.js';
import type { Context, Drawing } from '../drawing.js';
import { drawCable, runsOnPage, shiftLooseEnds } from './cables.js';
import { describeCables, describeParts, describePlaces } from './describe.js';
import { drawGrounds } from './grounds.js';
import { drawLoads } from './loads.js';
import { namePoints } from './names.js';
import { noteBelts, noteFriction, noteRadii } from './notes.js';
import { drawParts } from './parts.js';
import { legsOf, type Leg } from './slopes.js';
import { layoutsOf, stageOf, type Stage } from './stage.js';
import { drawSupports } from './supports.js';
import { surveyOf } from './survey.js';

/** Draws from what has no choice of place to what has most, so that each thing can keep clear of those before it. */
export function drawStructure(context: Context, solution: StructureSolution): Drawing {
  const stage = stageOf(context, layoutsOf(context, solution));
  const legs = legsOf(stage);
  const survey = surveyOf(stage, legs);
  const slanted = legs.filter(({ shownBy }) => shownBy === 'angle');
  const { measures, drawn } = chooseMeasures(stage, survey);

  stage.sheet.say('figure.structure');
  describePlaces(stage, survey, measures);
  describeParts(stage);
  describeCables(stage, legs);

  shiftLooseEnds(stage);
  drawParts(stage, stage.layout);
  for (const cable of stage.layout.cables) drawCable(stage, cable);
  const markSlopes = drawGrounds(stage);
  drawSupports(stage);
  drawLoads(stage);
  markSlopes();
  for (const leg of slanted) if (!isMeasured(leg, survey)) markLeg(stage, leg);
  namePoints(stage);
  drawMeasures(stage, survey, drawn);
  noteRadii(stage, legs);
  noteFriction(stage);
  noteBelts(stage);
  return stage;
}

/** Whether a run is one of the survey's lines, whose direction the dimensions give. */
function isMeasured({ cable, index }: Leg, { lines }: Survey): boolean {
  const [from, to] = cable.stops
    .slice(index, index + 2)
    .map((stop) => (stop.kind === 'tie' ? stop.at.name : undefined));
  return lines.some(([a, b]) => a.name === from && b.name === to);
}

function markLeg(stage: Stage, { cable, index, direction, surface }: Leg): void {
  const run = runsOnPage(stage, cable)[index];
  if (run) markDirection(stage, direction, run, { isLine: true, surface, clearance: 1 });
}
