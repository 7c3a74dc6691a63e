import { cross, dot, minus, type Vector } from '../../mechanics/numerics/plane.js';
import type { Layout, Point } from '../../mechanics/structure/layout/types.js';
import {
  clamp,
  cornersOf,
  DOWN,
  frameAt,
  least,
  leftOf,
  meeting,
  opposite,
  sidesOf,
  step,
  towards,
} from '../page/geometry.js';
import { cutAt } from '../page/polygons.js';
import type { View } from '../page/view.js';
import { centreOf, facesOf, Roles, type Face } from './roles.js';

/** A bare point with contacts, drawn on the page as a block or a wedge of a handy size. */
export interface Block {
  readonly center: Vector;
  readonly corners: readonly Vector[];
}

/** A block before it is placed: its base runs `along`, and it reaches so far from its centre. */
interface Blank {
  readonly point: Point;
  readonly faces: readonly Face[];
  readonly along: Vector;
  halfWidth: number;
  halfHeight: number;
}

const [HALF_WIDTH, HALF_HEIGHT] = [41, 29];
const LEDGE = 26;
/** Half the thickness of a beam that a block may rest on. */
export const HALF_BEAM = 6;

/** How far a block's side is from its centre, on the side that looks most nearly `outward`, and which way that is. */
function sideOf({ along, halfWidth, halfHeight }: Blank, outward: Vector): { way: Vector; reach: number } {
  const [u, v] = [dot(outward, along), cross(along, outward)];
  if (Math.abs(u) > 1.8 * Math.abs(v)) return { way: u > 0 ? along : opposite(along), reach: halfWidth };
  return { way: v > 0 ? leftOf(along) : opposite(leftOf(along)), reach: halfHeight };
}

function middleOfFace(blank: Blank, center: Vector, outward: Vector): Vector {
  const { way, reach } = sideOf(blank, outward);
  return step(center, way, reach);
}

function cornersAt(blank: Blank, center: Vector): Vector[] {
  const { along, faces, halfWidth, halfHeight } = blank;
  // A side that has a contact starts far out, so that a slanted face can rise above it as well as cut into it.
  const reach = (way: Vector, usual: number): number =>
    faces.some(({ outward }) => dot(sideOf(blank, outward).way, way) > 0.5) ? usual + 400 : usual;
  const min = { x: -reach(opposite(along), halfWidth), y: -reach(opposite(leftOf(along)), halfHeight) };
  const max = { x: reach(along, halfWidth), y: reach(leftOf(along), halfHeight) };
  const box = cornersOf({ min, max }).map(({ x, y }) => frameAt(center, along)(x, y));
  return faces.reduce((corners, { outward }) => cutAt(corners, middleOfFace(blank, center, outward), outward), box);
}

class Stacker {
  readonly blocks = new Map<string, Block>();
  private readonly blanks = new Map<string, Blank>();
  private readonly roles: Roles;

  constructor(
    private readonly layout: Layout,
    private readonly view: View,
  ) {
    this.roles = new Roles(layout);
    for (const point of layout.points.values())
      if (this.roles.isBlock(point.name)) this.blanks.set(point.name, this.blankOf(point));
    for (const blank of this.blanks.values()) this.meetRoped(blank);
    const lowestFirst = [...this.blanks.values()].sort(
      (a, b) => this.storeys(b.point.name) - this.storeys(a.point.name),
    );
    for (const blank of lowestFirst) if (!this.blocks.has(blank.point.name)) this.place(blank, this.firstCenter(blank));
  }

  private neighbour({ other }: Face): Blank | undefined {
    return other?.kind === 'point' ? this.blanks.get(other.name) : undefined;
  }

  /** How many blocks are piled on this one. */
  private storeys(name: string, below: readonly string[] = []): number {
    const [above] = facesOf(this.layout, { kind: 'point', name }).flatMap(({ other, outward }) =>
      other?.kind === 'point' && outward.y > 0.3 && !below.includes(other.name) ? [other.name] : [],
    );
    return above === undefined ? 0 : 1 + this.storeys(above, [...below, name]);
  }

  private blankOf(point: Point): Blank {
    const faces = facesOf(this.layout, { kind: 'point', name: point.name });
    const isSquare = ({ outward }: Face): boolean => Math.abs(outward.x * outward.y) < 1e-6;
    const base = least(faces, (face) => face.outward.y + (face.other ? 2 : 0) - (isSquare(face) ? 5 : 0));
    const along = !base || isSquare(base) || this.roles.isSupported(point.name) ? leftOf(DOWN) : leftOf(base.outward);
    const radii = this.layout.pulleys.flatMap(({ at, radius }) =>
      at.name === point.name ? [radius * this.view.scale + 8] : [],
    );
    const blank = {
      point,
      faces,
      along,
      halfWidth: Math.max(HALF_WIDTH, ...radii) + LEDGE * this.storeys(point.name),
      halfHeight: Math.max(HALF_HEIGHT, ...radii),
    };
    const tilts = faces.flatMap(({ outward }) =>
      Math.abs(dot(sideOf(blank, outward).way, along)) < 0.5
        ? [Math.abs(dot(outward, along) / cross(along, outward))]
        : [],
    );
    const tilt = Math.max(0, ...tilts);
    if (tilt < 1e-6 || this.storeys(point.name) === 0)
      return { ...blank, halfHeight: Math.max(blank.halfHeight, (blank.halfWidth * tilt) / 2 + 16) };
    // A wedge comes almost to a point.
    const halfWidth = (blank.halfWidth + 40) / Math.hypot(1, tilt);
    return { ...blank, halfWidth, halfHeight: Math.max(13, (halfWidth * tilt) / 2 + 2) };
  }

  /** Whether moving a block would spoil the run of a cable or a member. */
  private isHeld({ point: { name } }: Blank): boolean {
    const isRoped = this.layout.cables.some(
      ({ stops }) => stops.length > 2 && stops.some((stop) => centreOf(stop).name === name),
    );
    return isRoped || this.roles.isRigid(name);
  }

  /** Blocks that must stay where they are grow or shrink until they touch. */
  private meetRoped(blank: Blank): void {
    for (const face of blank.faces) {
      const other = this.neighbour(face);
      if (!other || !this.isHeld(other) || face.outward.y < 0.3) continue;
      const gap = dot(minus(this.view.at(other.point), this.view.at(blank.point)), face.outward);
      if (gap < 24) continue;
      for (const own of [blank, other]) own.halfHeight = gap / 2;
      other.halfWidth = Math.max(other.halfWidth, 0.6 * gap);
      blank.halfWidth = Math.max(blank.halfWidth, other.halfWidth + LEDGE);
    }
  }

  /** A block that rests on a body, or at a named place, is moved to touch it. */
  private firstCenter(blank: Blank): Vector {
    const own = this.view.at(blank.point);
    const face = blank.faces.find(
      ({ other, contact }) => other?.kind === 'body' || (!other && contact.at[0].name !== blank.point.name),
    );
    if (!face) return own;
    const [from, to = from] = face.contact.at;
    const touch = step(
      this.view.at({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }),
      face.outward,
      face.other ? -HALF_BEAM : 0,
    );
    const gap = dot(minus(touch, own), face.outward);
    if (gap > 12 && face.outward.y < -0.3) blank.halfHeight = clamp(gap, 12, 120);
    return step(own, face.outward, gap - sideOf(blank, face.outward).reach);
  }

  private place(blank: Blank, center: Vector): void {
    this.blocks.set(blank.point.name, { center, corners: cornersAt(blank, center) });
    for (const face of blank.faces) {
      const next = this.neighbour(face);
      if (!next || this.blocks.has(next.point.name)) continue;
      const { way, reach } = sideOf(next, opposite(face.outward));
      const fellows = blank.faces.filter((other) => this.neighbour(other) && dot(other.outward, face.outward) > 0.99);
      const aside = (fellows.indexOf(face) - (fellows.length - 1) / 2) * (2 * HALF_WIDTH + 8);
      this.place(next, step(step(middleOfFace(blank, center, face.outward), way, -reach), face.contact.tangent, aside));
    }
  }
}

/** Gives every bare point with contacts a shape, and piles them so that their faces meet. */
export function stackBlocks(layout: Layout, view: View): ReadonlyMap<string, Block> {
  return new Stacker(layout, view).blocks;
}

/** Where a ray from a block's centre leaves it. */
export function edgeOfBlock({ center, corners }: Block, direction: Vector): Vector {
  const hits = sidesOf(corners, true).map(([from, to]) => meeting(center, direction, from, towards(from, to)));
  return step(center, direction, Math.min(400, ...hits.filter((hit) => hit > 0)));
}
