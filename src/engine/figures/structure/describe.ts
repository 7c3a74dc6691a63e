import { pairs } from '../../mechanics/numerics/sums.js';
import type { Stop, Wrap } from '../../mechanics/structure/layout/types.js';
import { message, type Message } from '../../messages/message.js';
import { directionInWords, wayOf } from '../annotations/directions.js';
import { runOf } from '../dimensions/candidates.js';
import type { Measure, Site, Survey } from '../dimensions/survey.js';
import { each, isOf, itemsOf, type Varied } from '../givens/varied.js';
import { coordinates } from '../givens/words.js';
import { plainText } from '../text/runs.js';
import { uphill } from './grounds.js';
import { pointsOfBody } from './shapes.js';
import type { Leg } from './slopes.js';
import type { Stage } from './stage.js';

/** Coordinates where they are all plain numbers; otherwise the figure's own measures, one by one. */
export function describePlaces(stage: Stage, survey: Survey, measures: readonly Measure[]): void {
  const { sheet, givens } = stage;
  for (const group of new Set(survey.sites.map((site) => site.group))) {
    const sites = survey.sites.filter((site) => site.group === group);
    const [first] = sites;
    if (!first) continue;
    const offsets = sites.map((site) => ({ site, offset: runOf([first, site]) }));
    const kinds = offsets.flatMap(({ offset }) =>
      (['x', 'y'] as const).map((axis) => givens.length(each(offset, (own) => Math.abs(own[axis])))),
    );
    const isSecret = kinds.some(({ kind }) => kind === 'secret');
    if (!isSecret)
      sheet.say('figure.positions', {
        points: offsets.map(({ site, offset }) => `${site.name} ${coordinates(givens, offset)}`),
      });
    else
      for (const [from, to] of pairs(sites))
        sheet.say('figure.lies', { from: from.name ?? '', to: to.name ?? '', way: wayOf(runOf([from, to]).actual) });
    const isPlain = !isSecret && kinds.every(({ kind }) => kind !== 'ragged');
    for (const measure of isPlain ? [] : measures) describeMeasure(stage, measure, sites);
  }
}

function describeMeasure({ sheet, givens }: Stage, measure: Measure, sites: readonly Site[]): void {
  const [from, to] = measure.kind === 'length' ? [measure.from[0], measure.to[0]] : measure.line;
  if (!from?.name || !to?.name || !sites.some(({ name }) => name === from.name)) return;
  const values = { from: from.name, to: to.name, length: measure.given.text };
  if (measure.kind === 'inclination')
    sheet.say('figure.lies', { ...values, way: directionInWords(runOf(measure.line), givens) });
  else if (measure.bearing)
    sheet.say('figure.distanceAlong', { ...values, way: directionInWords(measure.bearing.along, givens) });
  else sheet.say('figure.distance', values);
}

export function describeParts(stage: Stage): void {
  const { sheet, layout, layouts, shapes, givens } = stage;
  if (layout.members.length > 0)
    sheet.say('figure.members', { members: layout.members.map(({ from, to }) => `${from.name}–${to.name}`) });
  for (const body of layout.bodies) {
    const shape = shapes.get(body.name);
    const points = pointsOfBody(layout, body).map(({ name }) => name);
    if (shape?.kind !== 'round')
      sheet.say(shape?.kind === 'bars' && shape.bars.length === 1 ? 'figure.body.bar' : 'figure.body.rigid', {
        name: body.name,
        points,
      });
  }
  for (const name of stage.blocks.keys()) sheet.say('figure.block', { name });
  for (const support of itemsOf(each(layouts, ({ supports }) => supports))) {
    const way = directionInWords(
      each(support, ({ normal }) => normal),
      givens,
    );
    sheet.say(`figure.support.${support.actual.type}`, { point: support.actual.at.name, way });
  }
  for (const { name, at, mount, fixedTo = '' } of layout.pulleys)
    sheet.say(`figure.pulley.${mount}`, { name, point: at.name, body: fixedTo });
  for (const contact of itemsOf(each(layouts, ({ contacts }) => contacts))) {
    const { on, against, at, normal } = contact.actual;
    sheet.say(at[0].name === on.name ? 'figure.contact' : 'figure.contactAt', {
      on: on.name,
      against: against?.name ?? message('figure.ground'),
      points: at.map(({ name }) => name),
      way: directionInWords(uphill(contact), givens),
      push: wayOf(normal),
    });
  }
}

function stopInWords(stage: Stage, stop: Varied<Stop>): Message | string {
  if (!isOf(stop, (own): own is Wrap => own.kind !== 'tie'))
    return stop.actual.kind === 'tie' ? stop.actual.at.name : '';
  const { kind, pulley, sense } = stop.actual;
  const values = { name: pulley.name, sense: message(sense > 0 ? 'figure.counterClockwise' : 'figure.clockwise') };
  if (kind === 'wound') return message('figure.wound', values);
  if (pulley.friction === undefined) return message('figure.passes', values);
  const angle = stage.givens.angle(each(stop, (own) => own.angle));
  return message('figure.wraps', { ...values, angle: plainText(angle.text) });
}

export function describeCables(stage: Stage, legs: readonly Leg[]): void {
  for (const cable of itemsOf(each(stage.layouts, ({ cables }) => cables))) {
    const [start = '', ...stops] = itemsOf(each(cable, (own) => own.stops)).map((stop) => stopInWords(stage, stop));
    const runs = legs
      .filter((leg) => leg.cable === cable.actual)
      .map(({ direction, surface, shownBy, index }) => {
        const way = shownBy === 'ends' ? wayOf(direction.actual) : directionInWords(direction, stage.givens, surface);
        return message('figure.run', { way, stop: stops[index] ?? '' });
      });
    stage.sheet.say('figure.cable', { start, legs: runs });
  }
}
