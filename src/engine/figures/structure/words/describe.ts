import type { Contact, Side, Stop, Wrap } from '../../../mechanics/structure/layout/types.js';
import { message, type Message } from '../../../messages/message.js';
import { directionInWords, wayOf } from '../../annotations/directions.js';
import { each, isOf, itemsOf, type Varied } from '../../givens/varied.js';
import { areParallel, isOblique, UP } from '../../page/geometry.js';
import { plainText } from '../../text/runs.js';
import { pointsOfBody } from '../bodies/shapes.js';
import type { Leg } from '../cables/legs.js';
import { contactsOf, isOnEdge, uphill } from '../ground/touches.js';
import { alongBar } from '../measures/lines.js';
import type { Stage } from '../stage.js';
import { frictionText } from './friction.js';

export function describeParts(stage: Stage): void {
  const { sheet, layout, layouts, shapes, givens } = stage;
  if (layout.members.length > 0)
    sheet.say('figure.members', { members: layout.members.map(({ from, to }) => `${from.name}–${to.name}`) });
  for (const body of layout.bodies) {
    const shape = shapes.get(body.name);
    const [bar, ...branches] = shape?.kind === 'bars' && !stage.roles.isYoke(body) ? shape.bars : [];
    const points = pointsOfBody(layout, body);
    if (bar && branches.length === 0)
      sheet.say('figure.body.bar', { name: body.name, points: alongBar(stage, bar, points).map(({ name }) => name) });
    else if (shape?.kind !== 'round')
      sheet.say('figure.body.rigid', { name: body.name, points: points.map(({ name }) => name) });
  }
  for (const [name, { thin }] of stage.blocks) sheet.say(thin ? 'figure.wedge' : 'figure.block', { name });
  for (const support of itemsOf(each(layouts, ({ supports }) => supports))) {
    const way = directionInWords(
      each(support, ({ normal }) => normal),
      givens,
    );
    sheet.say(`figure.support.${support.actual.type}`, { point: support.actual.at.name, way });
  }
  for (const { name, at, mount, fixedTo = '' } of layout.pulleys)
    sheet.say(`figure.pulley.${mount}`, { name, point: at.name, body: fixedTo });
  for (const contact of contactsOf(stage)) describeContact(stage, contact);
}

const sideInWords = ({ kind, name }: Side): Message | string =>
  kind === 'body' ? message('figure.theBody', { name }) : name;

function lieInWords({ givens }: Stage, contact: Varied<Contact>): Message {
  const { tangent } = contact.actual;
  if (isOblique(tangent)) return message('figure.runs', { way: directionInWords(uphill(contact), givens) });
  return message(areParallel(tangent, UP) ? 'figure.isUpright' : 'figure.isLevel');
}

function frictionInWords(stage: Stage, contact: Varied<Contact>): Message {
  const { friction } = contact.actual;
  if (typeof friction !== 'number') return message(friction === undefined ? 'figure.isSmooth' : 'figure.isRough');
  const value = each(contact, (own) => Number(own.friction));
  return message('figure.hasFriction', { friction: plainText(frictionText(stage, value)) });
}

function describeContact(stage: Stage, contact: Varied<Contact>): void {
  const { on, against, at, normal } = contact.actual;
  const isAtBlock = [on, against].some((side) => side?.kind === 'point' && side.name === at[0].name);
  stage.sheet.say(isAtBlock ? 'figure.contact' : 'figure.contactAt', {
    on: sideInWords(on),
    against: against ? sideInWords(against) : message(isOnEdge(stage, contact) ? 'figure.corner' : 'figure.ground'),
    points: at.map(({ name }) => name),
    lie: lieInWords(stage, contact),
    push: wayOf(normal),
    friction: frictionInWords(stage, contact),
  });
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
