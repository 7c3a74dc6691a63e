import { cross, dot, plus, type Vector } from '../../../mechanics/numerics/plane.js';
import { sum } from '../../../mechanics/numerics/sums.js';
import type { Layout, Point } from '../../../mechanics/structure/layout/types.js';
import {
  areParallel,
  cornersOf,
  frameAt,
  isOblique,
  least,
  leftOf,
  opposite,
  RIGHT,
  step,
  unit,
} from '../../page/geometry.js';
import { cutAt } from '../../page/polygons.js';
import { facesOf, Roles, type Face } from '../roles.js';

/** A block before it is placed. Its base runs `along`. */
export interface Blank {
  readonly point: Point;
  readonly faces: readonly Face[];
  readonly along: Vector;
  /** How far it reaches from its point on each side, counter-clockwise from `along`. */
  readonly reaches: number[];
  /** Towards the thin end, if it is a wedge. */
  readonly thin?: Vector;
}

export const HALF_WIDTH = 41;
const HALF_HEIGHT = 29;
/** How far a block stands out past the one that it carries. */
export const LEDGE = 26;
/** Faces that open wider than about 60° make no wedge. */
const BLUNTEST = -0.45;

const waysOf = (along: Vector): Vector[] => [along, leftOf(along), opposite(along), opposite(leftOf(along))];
const isSquare = ({ outward }: Face): boolean => !isOblique(outward);

/** The side that looks most nearly `outward`. A slanted face counts as the top or the base unless it is very steep. */
export function sideOf({ along, reaches }: Blank, outward: Vector): { index: number; way: Vector; reach: number } {
  const [u, v] = [dot(outward, along), cross(along, outward)];
  const index = Math.abs(u) > 1.8 * Math.abs(v) ? (u > 0 ? 0 : 2) : v > 0 ? 1 : 3;
  return { index, way: waysOf(along)[index] ?? along, reach: reaches[index] ?? 0 };
}

export function middleOfFace(blank: Blank, center: Vector, outward: Vector): Vector {
  const { way, reach } = sideOf(blank, outward);
  return step(center, way, reach);
}

export function cornersAt(blank: Blank, center: Vector): Vector[] {
  const { along, faces, reaches } = blank;
  // A side that has a contact starts far out, so that a slanted face can rise above it as well as cut into it.
  const [right = 0, top = 0, left = 0, bottom = 0] = reaches.map((reach, index) =>
    faces.some(({ outward }) => sideOf(blank, outward).index === index) ? reach + 400 : reach,
  );
  const box = cornersOf({ min: { x: -left, y: -bottom }, max: { x: right, y: top } });
  return faces.reduce(
    (corners, { outward }) => cutAt(corners, middleOfFace(blank, center, outward), outward),
    box.map(({ x, y }) => frameAt(center, along)(x, y)),
  );
}

/** How much a face rises for each step along the base. */
const tiltOf = (along: Vector, { outward }: Face): number => Math.abs(dot(outward, along) / cross(along, outward));

/** A block between two faces that converge is a wedge, and comes almost to a point. */
function wedgeOf(point: Point, faces: readonly Face[], storeys: number): Blank | undefined {
  const converge = (a: Face, b: Face): boolean =>
    dot(a.outward, b.outward) < BLUNTEST && !areParallel(a.outward, b.outward);
  const tapered = faces.filter((face) => faces.some((other) => converge(face, other)));
  const base = least(tapered, (face) => (isSquare(face) ? 0 : 5) + (face.other ? 2 : 0) + face.outward.y);
  const slanted = base && tapered.find((face) => converge(base, face));
  if (!base || !slanted) return undefined;
  const middle = unit(plus(base.outward, slanted.outward));
  const along = isSquare(base) || isOblique(middle) ? leftOf(base.outward) : middle;
  const tilt = tiltOf(along, base) + tiltOf(along, slanted);
  const length = ((isOblique(along) || along.y === 0 ? 78 : 62) + 14 * storeys) / Math.hypot(1, tilt);
  const thickness = Math.max(11, (length * tilt + 1) / 2);
  const thin = dot(middle, along) > 0 ? along : opposite(along);
  return { point, faces, along, thin, reaches: [length, thickness, length, thickness] };
}

/** `storeys` is the number of blocks piled on it, and `wheel` the radius of any pulley that it carries. */
export function blankOf(layout: Layout, point: Point, storeys: number, wheel: number): Blank {
  const faces = facesOf(layout, { kind: 'point', name: point.name });
  const wedge = wedgeOf(point, faces, storeys);
  if (wedge) return wedge;
  const roles = new Roles(layout);
  const base = least(faces, (face) => face.outward.y + (face.other ? 2 : 0) - (isSquare(face) ? 5 : 0));
  const along = !base || isSquare(base) || roles.isSupported(point.name) ? RIGHT : leftOf(base.outward);
  const blank: Blank = { point, faces, along, reaches: [] };
  const tilts = faces.map((face) => (sideOf(blank, face.outward).index % 2 === 1 ? tiltOf(along, face) : 0));
  const width = Math.max(HALF_WIDTH, wheel + 8) + LEDGE * storeys;
  const height = Math.max(HALF_HEIGHT, wheel + 8, (width * Math.max(...tilts)) / 2 + 16);
  blank.reaches.push(width, height, width, height);
  if (wheel > 0 || roles.isRigid(point.name)) makeRoomForWeight(blank, roles);
  return blank;
}

/** With a pin or a pulley in its middle, a block grows on its freest side. */
function makeRoomForWeight(blank: Blank, roles: Roles): void {
  const { point, faces, along, reaches } = blank;
  const leaving = [...roles.runsAt(point.name), ...roles.membersAt(point.name)];
  const freest = least(
    waysOf(along).map((way) => sideOf(blank, way)),
    ({ index, way }) =>
      (faces.some(({ outward }) => sideOf(blank, outward).index === index) ? 10 : 0) +
      sum(leaving, (line) => dot(line, way)) +
      0.3 * (index % 2),
  );
  if (freest) reaches[freest.index] = freest.reach + (freest.index % 2 === 0 ? 52 : 14);
}
