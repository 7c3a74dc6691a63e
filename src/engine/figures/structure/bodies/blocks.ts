import { boundsOf, dot, minus, penetration, type Vector } from '../../../mechanics/numerics/plane.js';
import type { Layout, Point } from '../../../mechanics/structure/layout/types.js';
import { between, meeting, opposite, sidesOf, step, towards } from '../../page/geometry.js';
import type { View } from '../../page/view.js';
import { centreOf, facesOf, Roles, type Face } from '../roles.js';
import { blankOf, cornersAt, HALF_WIDTH, LEDGE, middleOfFace, sideOf, type Blank } from './blanks.js';

/** A bare point with contacts, drawn on the page as a block or a wedge of a handy size. */
export interface Block {
  readonly center: Vector;
  readonly corners: readonly Vector[];
  /** Towards the thin end, if it is a wedge. */
  readonly thin?: Vector;
}

/** Half the thickness of a beam that a block may rest on. */
export const HALF_BEAM = 6;
/** A wedge's tip stops this short of a wall or a floor. */
const TIP_ROOM = 8;
/** Room for a cord between two blocks. */
const APART = 40;
/** The least and the most that a block's base may lie from its point. */
const [SHALLOWEST, DEEPEST] = [12, 200];

class Stacker {
  readonly blocks = new Map<string, Block>();
  private readonly blanks = new Map<string, Blank>();
  private readonly roles: Roles;

  constructor(
    private readonly layout: Layout,
    private readonly view: View,
    wheelAt: (name: string) => number,
    private readonly isBar: (body: string) => boolean,
  ) {
    this.roles = new Roles(layout);
    const points = [...layout.points.values()].filter(({ name }) => this.roles.isBlock(name));
    const storeys = new Map(points.map(({ name }) => [name, this.storeys(name)]));
    const storeysOn = ({ name }: Point): number => storeys.get(name) ?? 0;
    for (const point of points.toSorted((a, b) => storeysOn(b) - storeysOn(a)))
      this.blanks.set(point.name, blankOf(layout, point, storeysOn(point), wheelAt(point.name)));
    for (const blank of this.blanks.values()) this.meetRoped(blank);
    // A pile is built outward from the block that has the least freedom to move.
    const fixity = (blank: Blank): number => (isOnBody(blank) ? 2 : Number(this.isHeld(blank)));
    const fixedFirst = [...this.blanks.values()].sort((a, b) => fixity(b) - fixity(a));
    for (const blank of fixedFirst)
      if (!this.blocks.has(blank.point.name)) this.place(blank, this.clearOfOthers(blank, this.firstCenter(blank)));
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

  /** Whether moving a block would spoil the run of a cable or a member. */
  private isHeld({ point: { name } }: Blank): boolean {
    const isRoped = this.layout.cables.some(
      ({ stops }) => stops.length > 2 && stops.some((stop) => centreOf(stop).name === name),
    );
    return isRoped || this.roles.isRigid(name);
  }

  /** Blocks that must both stay where they are grow or shrink until they touch. */
  private meetRoped(lower: Blank): void {
    for (const face of lower.faces) {
      const upper = this.neighbour(face);
      if (!upper || !this.isHeld(upper) || !this.isHeld(lower) || face.outward.y < 0.3) continue;
      const gap = dot(minus(this.view.at(upper.point), this.view.at(lower.point)), face.outward);
      if (gap < 2 * SHALLOWEST) continue;
      const width = Math.max(HALF_WIDTH, 0.6 * gap);
      upper.reaches.splice(0, 4, width, gap / 2, width, gap / 2);
      lower.reaches.splice(0, 4, width + LEDGE, gap / 2, width + LEDGE, gap / 2);
    }
  }

  /** Where a face must lie: on a body, at a named place, or on the floor that a body stands on. */
  private seatOf({ point }: Blank, { contact, other, outward }: Face): Vector | undefined {
    const [from, to = from] = contact.at;
    if (other?.kind === 'body') return step(this.view.at(between(from, to)), outward, -this.skinOf(other.name));
    if (other) return undefined;
    if (from.name !== point.name) return this.view.at(between(from, to));
    return this.layout.contacts
      .filter(({ on, against, normal }) => on.kind === 'body' && !against && dot(normal, contact.normal) > 0.9999)
      .map(({ on, at }) => step(this.view.at(at[0]), outward, this.skinOf(on.name)))
      .find((seat) => {
        const depth = dot(minus(seat, this.view.at(point)), outward);
        return outward.y < -0.3 && depth > SHALLOWEST && depth < DEEPEST;
      });
  }

  /** A bar is drawn thick, so it is touched a little way from its points. */
  private skinOf(name: string): number {
    return this.isBar(name) ? HALF_BEAM : 0;
  }

  private firstCenter(blank: Blank): Vector {
    let center = this.view.at(blank.point);
    for (const face of blank.faces) {
      const seat = this.seatOf(blank, face);
      if (!seat) continue;
      const { index, way, reach } = sideOf(blank, face.outward);
      if (blank.thin) return step(seat, way, -reach);
      const depth = dot(minus(seat, center), face.outward);
      if (depth > SHALLOWEST && depth < DEEPEST && face.outward.y < -0.3) blank.reaches[index] = depth;
      else center = step(center, face.outward, depth - reach);
    }
    return center;
  }

  /** Blocks are drawn larger than the gaps between their points may allow, so a free one slides along its base. */
  private clearOfOthers(blank: Blank, center: Vector): Vector {
    if (this.isHeld(blank) || isOnBody(blank)) return center;
    const overlapped = (at: Vector): Block | undefined => {
      const own = boundsOf(cornersAt(blank, at));
      return [...this.blocks.values()].find(({ corners }) => penetration(boundsOf(corners), own) > 0);
    };
    const other = overlapped(center);
    if (!other) return center;
    const away = dot(minus(center, other.center), blank.along) < 0 ? opposite(blank.along) : blank.along;
    let at = center;
    while (overlapped(at)) at = step(at, away, 10);
    return step(at, away, APART);
  }

  private place(blank: Blank, center: Vector): void {
    this.blocks.set(blank.point.name, { center, corners: cornersAt(blank, center), thin: blank.thin });
    for (const face of blank.faces) {
      const next = this.neighbour(face);
      if (!next || this.blocks.has(next.point.name)) continue;
      const { way, reach } = sideOf(next, opposite(face.outward));
      const fellows = blank.faces.filter((other) => this.neighbour(other) && dot(other.outward, face.outward) > 0.99);
      const aside = (fellows.indexOf(face) - (fellows.length - 1) / 2) * (2 * HALF_WIDTH + 8);
      const { tangent } = face.contact;
      const centred = step(step(middleOfFace(blank, center, face.outward), way, -reach), tangent, aside);
      const slide = overrun(blank, center, next, centred, tangent) - overrun(next, centred, blank, center, tangent);
      this.place(next, step(centred, tangent, slide));
    }
  }
}

const isOnBody = ({ faces }: Blank): boolean => faces.some(({ other }) => other?.kind === 'body');

/** How far along `tangent` a block must slide for a wedge's tip to clear the wall or floor behind it. */
function overrun(wedge: Blank, wedgeAt: Vector, block: Blank, blockAt: Vector, tangent: Vector): number {
  const { thin } = wedge;
  const wall = thin && block.faces.find(({ outward }) => dot(outward, thin) > 0.8);
  if (!thin || !wall) return 0;
  const past = dot(minus(middleOfFace(wedge, wedgeAt, thin), middleOfFace(block, blockAt, wall.outward)), thin);
  return Math.max(0, past + TIP_ROOM) / dot(tangent, thin);
}

/** Gives every bare point with contacts a shape, and piles them so that their faces meet. */
export function stackBlocks(
  layout: Layout,
  view: View,
  wheelAt: (name: string) => number,
  isBar: (body: string) => boolean,
): ReadonlyMap<string, Block> {
  return new Stacker(layout, view, wheelAt, isBar).blocks;
}

/** Where a ray from inside a convex outline leaves it. */
export function edgeOfBlock({ center, corners }: Block, direction: Vector): Vector {
  const hits = sidesOf(corners, true).map(([from, to]) => meeting(center, direction, from, towards(from, to)));
  return step(center, direction, Math.min(400, ...hits.filter((hit) => hit > 0)));
}
