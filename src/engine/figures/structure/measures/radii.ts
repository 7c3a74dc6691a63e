import { distance, FULL_TURN, heading, type Vector } from '../../../mechanics/numerics/plane.js';
import { steps } from '../../../mechanics/numerics/sums.js';
import type { Pulley } from '../../../mechanics/structure/layout/types.js';
import { aslant, markRadius } from '../../annotations/radii.js';
import { hides } from '../../drawing.js';
import { each, itemsOf, varied, type Varied } from '../../givens/varied.js';
import { step } from '../../page/geometry.js';
import { shapeOf } from '../bodies/shapes.js';
import type { Leg } from '../cables/legs.js';
import { placeOf, radiusOf, type Stage } from '../stage.js';

/** Places on a rim, with those that suit a leader first. */
export const rimOf = (center: Vector, radius: number): Vector[] =>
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
    const center = [...stage.layout.points.values()].find(
      (point) => distance(placeOf(stage, point), shape.center) < 0.01,
    );
    const size = mark(shape.center, shape.radius, radius);
    if (center) sheet.say('figure.body.round', { name: body.name, center: center.name, radius: size });
    else sheet.say('figure.pulleyRadius', { name: body.name, radius: size });
  });
}
