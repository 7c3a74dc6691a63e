import { nameTex } from '../../../expressions/tex.js';
import { PURE } from '../../../expressions/types.js';
import { dot, FULL_TURN, type Vector } from '../../../mechanics/numerics/plane.js';
import { sum } from '../../../mechanics/numerics/sums.js';
import type { Contact, Wrap } from '../../../mechanics/structure/layout/types.js';
import { message } from '../../../messages/message.js';
import { translate } from '../../../messages/translate.js';
import { hides } from '../../drawing.js';
import { each, isOf, itemsOf, type Varied } from '../../givens/varied.js';
import { between, opposite, towards } from '../../page/geometry.js';
import { DOT } from '../../page/inks.js';
import { circle, lettering, segmentsOf } from '../../page/marks.js';
import { placesOnLeaders, type Option } from '../../page/sheet.js';
import { contactsOf, touchOf } from '../ground/touches.js';
import { rimOf } from '../measures/radii.js';
import { trespass } from '../measures/slanted.js';
import { placeOf, radiusOf, type Stage } from '../stage.js';

/** A leader that costs this much is a last resort already. */
const FAR_LEADER = 170;

/** `μ = 0.3`, under the author's own name for it if that is a μ. */
export function frictionText({ givens }: Stage, value: Varied<number>): string {
  const given = givens.of(value, PURE);
  const text = givens.use(given);
  return text.includes('$')
    ? text
    : `$${given.name?.startsWith('mu') ? nameTex(given.name.replace(/^mu[A-Z][a-z]{2,}$/, 'mu')) : '\\mu'}$ = ${text}`;
}

function noteOn(
  stage: Stage,
  text: string,
  spots: readonly Vector[],
  toward: Vector,
  demerit?: (place: Option) => number,
): void {
  const words = lettering(text);
  const options = spots.flatMap((spot, order) =>
    placesOnLeaders(words, spot, { toward }).map((place) => {
      const extra = place.cost < FAR_LEADER ? (demerit?.(place) ?? 0) : 0;
      return { marks: place.marks, cost: place.cost + Math.min(order, 1) * 12 + extra, spot };
    }),
  );
  const chosen = stage.sheet.choose(options);
  // A leader may cross other surfaces, so a dot shows which one it ends on.
  if (chosen) stage.sheet.draw(circle(chosen.spot, 1.4, { ...DOT, weight: 0, opaque: false }));
}

/** `μ = 0.3`, `smooth` or `no slip`. */
function contactText(stage: Stage, contact: Varied<Contact>): string {
  const { friction } = contact.actual;
  if (typeof friction === 'number')
    return frictionText(
      stage,
      each(contact, (own) => Number(own.friction)),
    );
  return translate(message(friction === undefined ? 'figure.smooth' : 'figure.rough'), stage.sheet.locale);
}

/** Where nothing has friction, nothing is said of it. */
export function noteFriction(stage: Stage): void {
  const { sheet, layout } = stage;
  if (layout.contacts.every(({ friction }) => friction === undefined) || hides(stage, 'friction')) return;
  const notes = contactsOf(stage).map((contact) => ({ contact: contact.actual, text: contactText(stage, contact) }));
  const [friction = '', ...others] = new Set(notes.map(({ text }) => text));
  const hasBelt = layout.pulleys.some((pulley) => pulley.friction !== undefined);
  if (others.length === 0 && notes.length > 2 && !hasBelt)
    return sheet.note(translate(message('figure.everySurface', { friction }), sheet.locale));
  for (const { contact, text } of notes) {
    const shape = stage.shapes.get(contact.on.name);
    // A wheel with no friction is one that rolls freely.
    if (contact.friction === undefined && shape?.kind === 'plate' && shape.wheels) continue;
    const touch = touchOf(stage, contact);
    const spots = [0.5, 0.2, 0.8].map((share) => between(...touch, share));
    // A leader that came through the ground to a face between blocks would seem to mean the ground.
    const crossesGround = ({ marks }: Option): boolean =>
      marks.some((mark) => mark.kind === 'path' && segmentsOf(mark).some((leader) => trespass(sheet, leader) > 0));
    noteOn(stage, text, spots, opposite(contact.normal), (place) => (contact.against && crossesGround(place) ? 60 : 0));
  }
}

/** The angle of contact, where the figure cannot show it. */
function wrapText({ givens, sheet }: Stage, wrap: Varied<Wrap>): string | undefined {
  const { angle, sweep, turns } = wrap.actual;
  if (Math.abs(angle - sweep - FULL_TURN * turns) < 1e-9 && Number.isInteger(turns) && wrap.moved.turns === turns) {
    return turns > 0 ? translate(message('figure.turns', { count: turns }), sheet.locale) : undefined;
  }
  const given = givens.angle(each(wrap, (own) => own.angle));
  return given.kind === 'secret'
    ? undefined
    : given.text.includes('$')
      ? givens.use(given)
      : `$\\beta$ = ${givens.use(given)}`;
}

export function noteBelts(stage: Stage): void {
  const stops = itemsOf(each(stage.layouts, ({ cables }) => cables.flatMap((cable) => cable.stops)));
  for (const wrap of stops.filter((stop) => isOf(stop, (own): own is Wrap => own.kind === 'pass'))) {
    const { pulley } = wrap.actual;
    if (pulley.friction === undefined) continue;
    const friction = frictionText(
      stage,
      each(wrap, (own) => own.pulley.friction ?? 0),
    );
    stage.sheet.say('figure.beltFriction', { name: pulley.name, friction });
    const center = placeOf(stage, pulley.at);
    // The cable touches the side that its runs lead away from.
    const runs = stage.roles.runsAt(pulley.at.name);
    const isWrapped = (spot: Vector): boolean => sum(runs, (run) => dot(run, towards(center, spot))) < 1e-6;
    const rim = rimOf(center, radiusOf(stage, pulley)).filter(isWrapped).slice(0, 8);
    const texts = [hides(stage, 'friction') ? undefined : friction, wrapText(stage, wrap)];
    for (const text of texts) if (text) noteOn(stage, text, rim, towards(center, rim[0] ?? center));
  }
}
