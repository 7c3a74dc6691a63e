import { minus, type Vector } from '../../../mechanics/numerics/plane.js';
import type { Cable, Run } from '../../../mechanics/structure/layout/types.js';
import { wholeSlope } from '../../annotations/angles.js';
import { inclinationOf } from '../../annotations/directions.js';
import { each, isClose, itemsOf, type Varied } from '../../givens/varied.js';
import { areParallel, bearing, isOblique, unit } from '../../page/geometry.js';
import { centreOf } from '../roles.js';
import type { Stage } from '../stage.js';

/** The sloping surface or bar from which the direction of something at a point is best measured. */
export function surfaceFor(
  { layouts, roles, shapes }: Stage,
  name: string,
  direction: Vector,
): Varied<Vector> | undefined {
  const bodies = roles.bodiesAt(name);
  const owners = [name, ...bodies.map((body) => body.name)];
  const sloping = itemsOf(each(layouts, ({ contacts }) => contacts)).filter(({ actual }) => isOblique(actual.tangent));
  const contact =
    sloping.find(({ actual }) => areParallel(actual.tangent, direction)) ??
    sloping.find(({ actual }) => owners.includes(actual.on.name));
  if (contact) return each(contact, ({ tangent }) => tangent);
  const bar = bodies.find((body) => {
    const shape = shapes.get(body.name);
    return shape?.kind === 'bars' && shape.bars.length === 1;
  });
  const other = bar?.points.find((point) => point.name !== name);
  const along =
    other && each(layouts, ({ points }) => unit(minus(points.get(other.name) ?? other, points.get(name) ?? other)));
  return along && isOblique(along.actual) && !areParallel(along.actual, direction) ? along : undefined;
}

/** A straight run of cable, and how its direction is to be shown. */
export interface Leg {
  readonly cable: Cable;
  readonly index: number;
  readonly direction: Varied<Vector>;
  readonly surface?: Varied<Vector>;
  /** By eye, by an angle or a slope, or by the places of its ends. */
  readonly shownBy: 'eye' | 'angle' | 'ends';
}

export function legsOf(stage: Stage): Leg[] {
  return itemsOf(each(stage.layouts, ({ cables }) => cables)).flatMap((cable) =>
    itemsOf(each(cable, ({ runs }) => runs)).map((run, index) => legOf(stage, cable.actual, index, run)),
  );
}

function legOf(stage: Stage, cable: Cable, index: number, run: Varied<Run>): Leg {
  const direction = each(run, (own) => own.direction);
  const ends = cable.stops.slice(index, index + 2).map((stop) => centreOf(stop).name);
  const surface = ends.map((name) => surfaceFor(stage, name, direction.actual)).find(Boolean);
  const leg = { cable, index, direction, surface };
  if (!isOblique(direction.actual)) return { ...leg, shownBy: 'eye' };
  const { given, slope, sweep } = inclinationOf(direction, stage.givens, surface);
  if (Math.abs(sweep) < 1e-9) return { ...leg, shownBy: 'eye' };
  // A slope that changes with the parameters was set by lengths, and those are what to show.
  const isSteady = isClose(bearing(direction.actual), bearing(direction.nudged));
  const isChosen =
    given.kind === 'round'
      ? isSteady || !wholeSlope(direction.actual)
      : given.kind === 'parameter' || given.kind === 'unknown';
  return { ...leg, shownBy: isChosen || (slope && isSteady) ? 'angle' : 'ends' };
}
