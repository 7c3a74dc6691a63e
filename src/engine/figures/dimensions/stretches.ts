import { cross, distance, dot, minus, norm, type Vector } from '../../mechanics/numerics/plane.js';
import { advance, AXES, dot3, inPlane, minus3, ORIGIN3, unit3, type Vector3 } from '../../mechanics/numerics/space.js';
import { leftOf, least, opposite, step, towards, unit, type Segment } from '../page/geometry.js';
import type { View } from '../page/view.js';
import type { Length, Site } from './survey.js';

/** Page coordinates along a dimension line and along its extension lines, which in space are not square to it. */
export class Side {
  constructor(
    readonly along: Vector,
    readonly outward: Vector,
  ) {}

  get key(): string {
    return [this.along, this.outward].map(({ x, y }) => `${Math.round(x * 1e4) + 0},${Math.round(y * 1e4) + 0}`).join();
  }

  placeOf = (point: Vector): number => cross(point, this.outward) / cross(this.along, this.outward);
  depthOf = (point: Vector): number => cross(this.along, point) / cross(this.along, this.outward);
  at = (place: number, depth: number): Vector => step(step({ x: 0, y: 0 }, this.along, place), this.outward, depth);
}

/** One way to put a length on the page. */
export interface Stretch {
  readonly length: Length;
  readonly side: Side;
  /** Where its extension lines start, the one with the lesser place first. */
  readonly feet: readonly [Vector, Vector];
  /** In space, the line that brings one end into the plane of the other. */
  readonly jog?: Segment;
}

/** With many sites at each end, only the outermost are worth pairing. */
const MOST_PAIRED = 8;

export function stretchesOf(length: Length, view: View, isSpatial: boolean): Stretch[] {
  const [from, to] = [length.from[0]?.at.actual ?? ORIGIN3, length.to[0]?.at.actual ?? ORIGIN3];
  const direction = length.bearing?.along.actual ?? unit3(minus3(to, from));
  const onPage = (vector: Vector3): Vector => minus(view.at(advance(from, vector, 100 / view.scale)), view.at(from));
  const along = length.bearing ? unit(onPage(direction)) : towards(view.at(from), view.at(to));
  if (norm(onPage(direction)) < 1) return [];
  const axes = AXES.map((axis) => inPlane(axis, 0, 0, 1));
  const across = isSpatial ? axes.filter((axis) => Math.abs(dot3(axis, direction)) < 1e-9) : [];
  if (across.length < 2) {
    return [opposite(leftOf(along)), leftOf(along)]
      .filter((outward) => dot(outward, length.outward ?? outward) > 0)
      .flatMap((outward) => stretchOn(length, new Side(along, outward), view));
  }
  return across.flatMap((axis, index) =>
    [1, -1].flatMap((sense) => {
      const outward = advance(ORIGIN3, axis, sense);
      return stretchOn(length, new Side(along, unit(onPage(outward))), view, { outward, normal: across[1 - index] });
    }),
  );
}

/** `normal` is square to the plane in which a dimension in space lies. */
function stretchOn(
  length: Length,
  side: Side,
  view: View,
  { outward = ORIGIN3, normal }: { outward?: Vector3; normal?: Vector3 } = {},
): Stretch[] {
  const footOf = ({ clearance = 0 }: Site, at: Vector3): Vector => view.at(advance(at, outward, clearance));
  const outermost = (sites: readonly Site[]): Site[] =>
    sites
      .toSorted((a, b) => side.depthOf(footOf(b, b.at.actual)) - side.depthOf(footOf(a, a.at.actual)))
      .slice(0, normal ? MOST_PAIRED : 1);
  const stretches = outermost(length.from).flatMap((from) =>
    outermost(length.to).map((to): Stretch => {
      const rise = normal ? dot3(minus3(from.at.actual, to.at.actual), normal) : 0;
      const level = advance(to.at.actual, normal ?? ORIGIN3, rise);
      const jog: Segment | undefined =
        Math.abs(rise) * view.scale > 0.5 ? [view.at(to.at.actual), view.at(level)] : undefined;
      const [a, b] = [footOf(from, from.at.actual), jog?.[1] ?? footOf(to, level)];
      return { length, side, jog, feet: side.placeOf(a) <= side.placeOf(b) ? [a, b] : [b, a] };
    }),
  );
  const best = least(stretches, ({ feet, jog }) => jogCost(jog) - side.depthOf(feet[0]) - side.depthOf(feet[1]));
  return best ? [best] : [];
}

export const jogCost = (jog: Segment | undefined): number => (jog ? 150 + 2 * distance(...jog) : 0);

/** Where a thickness can be dimensioned straight across: between two long edges that face each other. */
export function acrossWall({ side, feet }: Stretch, edges: readonly Segment[]): number[] {
  const facing = (foot: Vector): number[][] =>
    edges
      .filter(
        (edge) =>
          Math.abs(dot(towards(...edge), side.along)) < 1e-6 &&
          Math.abs(side.placeOf(edge[0]) - side.placeOf(foot)) < 0.01,
      )
      .map((edge) => edge.map(side.depthOf));
  return facing(feet[0]).flatMap((a) =>
    facing(feet[1]).flatMap((b) => {
      const [low, high] = [Math.max(Math.min(...a), Math.min(...b)), Math.min(Math.max(...a), Math.max(...b))];
      return high - low < 50 ? [] : [0.6, 0.4, 0.75, 0.25].map((share) => low + share * (high - low));
    }),
  );
}
