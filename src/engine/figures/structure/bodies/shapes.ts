import { boundsOf, distance, dot, minus, type Vector } from '../../../mechanics/numerics/plane.js';
import type { Body, Layout, Point } from '../../../mechanics/structure/layout/types.js';
import type { FigureOptions } from '../../../problems/figure-schema.js';
import { locate } from '../../drawing.js';
import {
  areParallel,
  cornersOf,
  distanceToSegment,
  frameAt,
  least,
  leftOf,
  opposite,
  sidesOf,
  step,
  type Segment,
} from '../../page/geometry.js';
import { convexHull, cutAt, encloses } from '../../page/polygons.js';
import type { View } from '../../page/view.js';
import { facesOfBody, Roles, type Face } from '../roles.js';
import { skeletonOf } from './skeleton.js';

/** What a rigid body looks like. */
export type Shape =
  | { readonly kind: 'bars'; readonly bars: readonly Segment[] }
  | { readonly kind: 'plate'; readonly corners: readonly Vector[]; readonly wheels?: readonly Disc[] }
  | ({ readonly kind: 'round' } & Disc);

interface Disc {
  readonly center: Vector;
  readonly radius: number;
}

type Outline = NonNullable<FigureOptions['outlines']>[string];

/** The points that a body lists, and those at which it touches anything. */
export function pointsOfBody(layout: Layout, body: Body): Point[] {
  const touching = facesOfBody(layout, body).flatMap(({ contact }) => contact.at);
  const loaded = layout.loads.flatMap((load) =>
    load.kind === 'distributed' && load.on === body.name ? [load.from, load.to] : [],
  );
  return [...new Map([...body.points, ...touching, ...loaded].map((point) => [point.name, point])).values()];
}

/** The author's outline, or the plainest shape that suits where the body is held, loaded and touched. */
export function shapeOf(layout: Layout, body: Body, outline?: Outline): Shape {
  if (typeof outline === 'object') return outlineShape(layout, body.name, outline);
  const [points, faces, noise] = [pointsOfBody(layout, body), facesOfBody(layout, body), 1e-6 * layout.extent];
  const bars = skeletonOf(points, noise);
  if (!bars) return { kind: 'plate', corners: convexHull(points) };
  if (outline === 'bar') return { kind: 'bars', bars };
  const round = outline ? undefined : roundShape(body, faces, noise);
  if (round) return round;
  if (bars.length <= 1) return { kind: 'bars', bars };
  const roles = new Roles(layout);
  const weighted = body.points.filter(({ name }) => roles.isCentreOfGravity(name));
  const base = baseOf(faces);
  if (base && outline === 'wheeled')
    return wheeledShape(base, faces, blockCorners(base, faces, points, weighted, noise));
  if (base) return { kind: 'plate', corners: blockCorners(base, faces, points, weighted, noise) };
  const hull = convexHull(points);
  const isInside = (point: Vector): boolean =>
    encloses([hull], point) && sidesOf(hull, true).every((side) => distanceToSegment(point, side) > noise);
  return outline === 'plate' || weighted.some(isInside) ? { kind: 'plate', corners: hull } : { kind: 'bars', bars };
}

export function outlineShape({ points }: Layout, name: string, outline: Exclude<Outline, string>): Shape {
  const path = ['outlines', name];
  if (Array.isArray(outline))
    return { kind: 'plate', corners: outline.map((corner, index) => locate(corner, points, [...path, index])) };
  return {
    kind: 'round',
    center: locate(outline.center, points, [...path, 'center']),
    radius: Math.abs(outline.radius),
  };
}

/** A body is round if every contact pushes straight at one of its points, from the same distance. */
function roundShape({ points }: Body, faces: readonly Face[], noise: number): Shape | undefined {
  const [first] = faces;
  if (!first || faces.some(({ contact }) => contact.at.length > 1)) return undefined;
  for (const center of points) {
    const radius = distance(center, first.contact.at[0]);
    const isRim = ({ contact, outward }: Face): boolean =>
      distance(step(center, outward, radius), contact.at[0]) <= 1e-3 * radius;
    const holdsAll = points.every((point) => distance(point, center) <= 1.001 * radius);
    if (radius > noise && holdsAll && faces.every(isRim)) return { kind: 'round', center, radius };
  }
  return undefined;
}

/** The face that a body stands on: a flat one, or two feet on the same surface. */
export function baseOf(faces: readonly Face[]): Face | undefined {
  const isFoot = (face: Face): boolean =>
    faces.some(
      (other) =>
        other !== face &&
        dot(other.outward, face.outward) > 0.999 &&
        areParallel(minus(other.contact.at[0], face.contact.at[0]), face.contact.tangent),
    );
  return least(
    faces.filter((face) => face.contact.at.length > 1 || isFoot(face)),
    ({ outward }) => outward.y,
  );
}

/** A box on its base, tall enough to have its weight in the middle, and cut off at its other faces. */
function blockCorners(
  base: Face,
  faces: readonly Face[],
  points: readonly Vector[],
  weighted: readonly Vector[],
  noise: number,
): Vector[] {
  const [origin, up, along] = [base.contact.at[0], opposite(base.outward), leftOf(base.outward)];
  const local = (point: Vector): Vector => ({ x: dot(minus(point, origin), along), y: dot(minus(point, origin), up) });
  const box = boundsOf([
    ...points.map(local),
    ...weighted
      .slice(0, 1)
      .map(local)
      .map(({ x, y }) => ({ x, y: 2 * y })),
  ]);
  const place = frameAt(origin, along);
  return faces
    .filter(({ contact, outward }) => points.every((point) => dot(minus(point, contact.at[0]), outward) <= noise))
    .reduce(
      (corners, { contact, outward }) => cutAt(corners, step(contact.at[0], outward, noise), outward),
      cornersOf(box).map(({ x, y }) => place(x, y)),
    );
}

/** A box that is lifted on a wheel at each place where it touches its base, and overhangs them. */
function wheeledShape(base: Face, faces: readonly Face[], box: readonly Vector[]): Shape {
  const [origin, up, along] = [base.contact.at[0], opposite(base.outward), leftOf(base.outward)];
  const { min, max } = boundsOf(
    box.map((corner) => ({ x: dot(minus(corner, origin), along), y: dot(minus(corner, origin), up) })),
  );
  const radius = Math.min(0.13 * (max.x - min.x), 0.27 * max.y);
  const feet = faces.flatMap(({ contact, outward }) => (dot(outward, base.outward) > 0.999 ? contact.at : []));
  const body = cornersOf({
    min: { x: min.x - 1.6 * radius, y: 0.8 * radius },
    max: { x: max.x + 1.6 * radius, y: max.y },
  });
  return {
    kind: 'plate',
    corners: body.map(({ x, y }) => frameAt(origin, along)(x, y)),
    wheels: feet.map((foot) => ({ center: step(foot, up, radius), radius })),
  };
}

export function extentOfShape(shape: Shape): Vector[] {
  if (shape.kind === 'bars') return shape.bars.flat();
  if (shape.kind === 'plate') return [...shape.corners];
  return [-1, 1].map((sense) => step(shape.center, { x: 1, y: 1 }, sense * shape.radius));
}

/** A disc is drawn `inset` smaller, to make way for the thickness of a bar that touches it. */
export function shapeOnPage(shape: Shape, { at, scale }: View, inset = 0): Shape {
  if (shape.kind === 'bars') return { kind: 'bars', bars: shape.bars.map(([from, to]) => [at(from), at(to)]) };
  if (shape.kind === 'plate') {
    const wheels = shape.wheels?.map(({ center, radius }) => ({ center: at(center), radius: radius * scale }));
    return { kind: 'plate', corners: shape.corners.map(at), wheels };
  }
  return { kind: 'round', center: at(shape.center), radius: Math.max(shape.radius * scale - inset, 1) };
}
