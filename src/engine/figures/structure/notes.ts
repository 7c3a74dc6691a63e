import { nameTex } from '../../expressions/tex.js';
import { PURE } from '../../expressions/types.js';
import { distance, FULL_TURN, heading, type Vector } from '../../mechanics/numerics/plane.js';
import { steps } from '../../mechanics/numerics/sums.js';
import type { Pulley, Wrap } from '../../mechanics/structure/layout/types.js';
import { message } from '../../messages/message.js';
import { translate } from '../../messages/translate.js';
import { aslant, markRadius } from '../annotations/radii.js';
import { hides } from '../drawing.js';
import { each, isOf, itemsOf, varied, type Varied } from '../givens/varied.js';
import { between, opposite, step, towards } from '../page/geometry.js';
import { lettering } from '../page/marks.js';
import { placesOnLeaders } from '../page/sheet.js';
import { touchOf } from './grounds.js';
import { shapeOf } from './shapes.js';
import type { Leg } from './slopes.js';
import { placeOf, radiusOf, type Stage } from './stage.js';

/** `μ = 0.3`, under the author's own name for it if that is a μ. */
function frictionText({ givens }: Stage, value: Varied<number>): string {
  const given = givens.of(value, PURE);
  const text = givens.use(given);
  return text.includes('$')
    ? text
    : `$${given.name?.startsWith('mu') ? nameTex(given.name.replace(/^mu[A-Z][a-z]{2,}$/, 'mu')) : '\\mu'}$ = ${text}`;
}

function noteOn(stage: Stage, text: string, spots: readonly Vector[], toward: Vector): void {
  const words = lettering(text);
  stage.sheet.choose(spots.flatMap((spot) => placesOnLeaders(words, spot, { toward })));
}

export function noteFriction(stage: Stage): void {
  const { sheet, layout } = stage;
  const isMixed = layout.contacts.some(({ friction }) => friction !== undefined);
  for (const contact of itemsOf(each(stage.layouts, ({ contacts }) => contacts))) {
    const { friction, on, against, at, normal } = contact.actual;
    const word = message(friction === undefined ? 'figure.smooth' : 'figure.rough');
    const text =
      typeof friction === 'number'
        ? frictionText(
            stage,
            each(contact, (own) => Number(own.friction)),
          )
        : undefined;
    sheet.say('figure.contactIs', {
      on: on.name,
      against: against?.name ?? message('figure.ground'),
      points: at.map(({ name }) => name),
      friction: text ?? word,
    });
    if (!isMixed || hides(stage, 'friction')) continue;
    const touch = touchOf(stage, contact.actual);
    noteOn(
      stage,
      text ?? translate(word, sheet.locale),
      [0.1, 0.9].map((share) => between(...touch, share)),
      opposite(normal),
    );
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
    const rim = rimOf(placeOf(stage, pulley.at), radiusOf(stage, pulley)).slice(0, 8);
    const texts = [hides(stage, 'friction') ? undefined : friction, wrapText(stage, wrap)];
    for (const text of texts)
      if (text) noteOn(stage, text, rim, towards(placeOf(stage, pulley.at), rim[0] ?? pulley.at));
  }
}

const rimOf = (center: Vector, radius: number): Vector[] =>
  aslant(
    steps(0, FULL_TURN, 24)
      .slice(1)
      .map((angle) => step(center, heading(angle), radius)),
    center,
  );

/** A radius matters where moments are taken about the pulley or what carries it, or where it sets a cable's slope. */
function needsRadius({ layout, roles }: Stage, pulley: Pulley, legs: readonly Leg[]): boolean {
  const { name, at, radius, mount } = pulley;
  const isCarried = roles.isRigid(at.name) && !roles.bodiesAt(at.name).some((body) => roles.isYoke(body));
  const isTurned = layout.loads.some((load) => load.kind === 'couple' && load.on === name);
  const setsSlope = legs.some(
    ({ cable, index, shownBy }) =>
      shownBy === 'ends' &&
      cable.stops.slice(index, index + 2).some((stop) => stop.kind !== 'tie' && stop.pulley === pulley),
  );
  return radius > 0 && (mount === 'body' || isCarried || isTurned || setsSlope);
}

export function noteRadii(stage: Stage, legs: readonly Leg[]): void {
  const { sheet, givens, layouts, options } = stage;
  const mark = (center: Vector, onPage: number, radius: Varied<number>): string => {
    const given = givens.length(radius);
    if (!given.isHidden && given.kind !== 'secret' && !hides(stage, 'dimensions'))
      markRadius(sheet, center, rimOf(center, onPage), givens.use(given));
    return given.text;
  };
  for (const pulley of itemsOf(each(layouts, ({ pulleys }) => pulleys))) {
    const { name, at } = pulley.actual;
    if (!needsRadius(stage, pulley.actual, legs)) continue;
    sheet.say('figure.pulleyRadius', {
      name,
      radius: mark(
        placeOf(stage, at),
        radiusOf(stage, pulley.actual),
        each(pulley, ({ radius }) => radius),
      ),
    });
  }
  stage.layout.bodies.forEach((body, index) => {
    const shape = stage.shapes.get(body.name);
    if (shape?.kind !== 'round') return;
    const radius = varied((reading) => {
      const own = shapeOf(
        layouts[reading],
        layouts[reading].bodies[index] ?? body,
        options[reading].outlines?.[body.name],
      );
      return own.kind === 'round' ? own.radius : shape.radius / stage.view.scale;
    });
    const center = body.points.find((point) => distance(placeOf(stage, point), shape.center) < 0.01)?.name ?? '?';
    sheet.say('figure.body.round', { name: body.name, center, radius: mark(shape.center, shape.radius, radius) });
  });
}
