import { dot } from '../../../mechanics/numerics/plane.js';
import { markDirection } from '../../annotations/directions.js';
import { drawMeasures } from '../../dimensions/draw.js';
import { bearingOf, runOf, type Measure, type Site, type Survey } from '../../dimensions/survey.js';
import { coordinates } from '../../givens/words.js';
import { CENTER_LINE, COLOURS } from '../../page/inks.js';
import { lettering } from '../../page/marks.js';
import { runsOnPage } from '../cables/cables.js';
import type { Leg } from '../cables/legs.js';
import type { Stage } from '../stage.js';
import { inChains, slantedChains } from './chains.js';
import { markLine } from './inclines.js';
import { drawSlanted } from './slanted.js';

/** With more different lengths than this, rows of dimensions could not be read, and coordinates take their place. */
const MOST_LENGTHS = 40;

/** A centre of gravity that only the eye locates gets a centre line to the point that it is in line with. */
function alignCentres({ sheet, roles, shapes, view }: Stage, { sites, turned }: Survey): void {
  for (const center of sites) {
    const [body] = roles.bodiesAt(center.name ?? '');
    if (!body || !roles.isCentreOfGravity(center.name ?? '') || shapes.get(body.name)?.kind !== 'plate') continue;
    for (const { axis, along } of turned.get(center.group) ?? [bearingOf('x')]) {
      const isInLine = (site: Site): boolean =>
        site !== center &&
        roles.isRigid(site.name ?? '') &&
        site.group === center.group &&
        Math.abs(dot(runOf([center, site]).actual, along.actual)) * view.scale < 0.01;
      const fellow = axis && !center.skips?.includes(axis) ? sites.find(isInLine) : undefined;
      if (fellow) sheet.draw(sheet.broken([view.at(center.at.actual), view.at(fellow.at.actual)], CENTER_LINE));
    }
  }
}

/** Whether a run is one of the survey's lines, whose direction the dimensions give. */
function isMeasured({ cable, index }: Leg, { lines }: Survey): boolean {
  const [from, to] = cable.stops
    .slice(index, index + 2)
    .map((stop) => (stop.kind === 'tie' ? stop.at.name : undefined));
  return lines.some(([a, b]) => a.name === from && b.name === to);
}

/** Marks the angles of cables, members and bars. */
export function markAngles(stage: Stage, survey: Survey, legs: readonly Leg[], measures: readonly Measure[]): void {
  for (const leg of legs) {
    const { cable, index, direction, surface, shownBy } = leg;
    const run = shownBy === 'angle' && !isMeasured(leg, survey) ? runsOnPage(stage, cable)[index] : undefined;
    if (run) markDirection(stage, direction, run, { isLine: true, surface, clearance: 1 });
  }
  for (const measure of measures) if (measure.kind === 'inclination') markLine(stage, measure);
}

/** Each point's coordinates, from the first of its group. */
function labelCoordinates({ sheet, view, givens }: Stage, { sites }: Survey): void {
  const named = sites.filter(({ name }) => name !== undefined);
  for (const site of named) {
    const origin = named.find(({ group }) => group === site.group) ?? site;
    const text = coordinates(givens, runOf([origin, site]));
    if (!text.includes('?')) sheet.label(lettering(text, COLOURS.thin, 12), view.at(site.at.actual));
  }
}

export function drawLengths(stage: Stage, survey: Survey, measures: readonly Measure[]): void {
  const all = measures.filter((measure) => measure.kind === 'length');
  const isIrregular = new Set(all.map(({ given }) => given.text)).size > MOST_LENGTHS;
  if (isIrregular) labelCoordinates(stage, survey);
  const lengths = all.filter(({ given }) => !isIrregular || given.kind === 'unknown');
  const slanted = lengths.filter(({ bearing }) => !bearing);
  for (const spans of slantedChains(stage, slanted)) drawSlanted(stage.sheet, spans);
  drawMeasures(
    stage,
    survey,
    inChains(
      stage,
      survey,
      lengths.filter(({ bearing }) => bearing),
    ),
  );
  if (lengths.length > 0) alignCentres(stage, survey);
}

/** The points that a dimension or an angle refers to, which must be drawn at their true places. */
export function dimensionedPoints({ options }: Stage, { sites }: Survey): Set<string> {
  const { dimensions = [], angles = [] } = options.actual;
  const places = [...dimensions.flatMap(({ from, to }) => [from, to]), ...angles.map(({ at }) => at)];
  return new Set([...sites.map(({ name }) => name), ...places].filter((name) => typeof name === 'string'));
}
