import { boundsOf, distance, type Vector } from '../../../mechanics/numerics/plane.js';
import type { Body } from '../../../mechanics/structure/layout/types.js';
import type { Segment } from '../../page/geometry.js';
import { placeOf, wheelAt, type Stage } from '../stage.js';
import type { Shape } from './shapes.js';

/** From the lowest rim down to the crossbar. */
const CLEARANCE = 15;

/** The moving block of a tackle: a strap from each axle down to a crossbar, which carries the hook. */
function yokeOf(stage: Stage, body: Body): Shape {
  const { roles, shifted } = stage;
  const held = body.points.filter(({ name }) => roles.runsAt(name).length > 0);
  const hooks = body.points.filter((point) => !held.includes(point));
  const level = Math.min(...held.map((point) => placeOf(stage, point).y - wheelAt(stage, point.name))) - CLEARANCE;
  for (const hook of hooks) shifted.set(hook.name, { x: placeOf(stage, hook).x, y: level });
  const places = body.points.map((point) => placeOf(stage, point));
  const { min, max } = boundsOf(places);
  const crossbar: Segment = [min, max].map(({ x }) => ({ x, y: level })) as [Vector, Vector];
  const bars = [crossbar, ...places.map((place): Segment => [place, { x: place.x, y: level }])];
  return { kind: 'bars', bars: bars.filter((bar) => distance(...bar) > 0.01) };
}

export function shapeYokes(stage: Stage): void {
  for (const body of stage.layout.bodies) {
    if (stage.roles.isYoke(body) && !stage.options.actual.outlines?.[body.name])
      stage.shapes.set(body.name, yokeOf(stage, body));
  }
}
