import { dot, type Vector } from '../../mechanics/numerics/plane.js';
import type { Body, Contact, Layout, Point, Side, Stop } from '../../mechanics/structure/layout/types.js';
import { areParallel, isOblique, opposite, towards, UP } from '../page/geometry.js';

export const centreOf = (stop: Stop): Point => (stop.kind === 'tie' ? stop.at : stop.pulley.at);
export const includes = (points: readonly Point[], name: string): boolean =>
  points.some((point) => point.name === name);

const isSide = (side: Side | undefined, kind: Side['kind'], name: string): boolean =>
  side?.kind === kind && side.name === name;

/** A contact as one of its two sides sees it. */
export interface Face {
  readonly contact: Contact;
  /** Out of that side, towards what it touches. */
  readonly outward: Vector;
  /** None for the ground. */
  readonly other?: Side;
}

export function facesOf({ contacts }: Layout, { kind, name }: Side): Face[] {
  return contacts.flatMap((contact): Face[] => {
    if (isSide(contact.on, kind, name)) return [{ contact, outward: opposite(contact.normal), other: contact.against }];
    return isSide(contact.against, kind, name) ? [{ contact, outward: contact.normal, other: contact.on }] : [];
  });
}

export const facesOfBody = (layout: Layout, { name }: Body): Face[] => facesOf(layout, { kind: 'body', name });

/** What each point of a structure is for, which decides how it is drawn. */
export class Roles {
  private readonly members = new Map<string, Vector[]>();

  constructor(private readonly layout: Layout) {
    for (const { from, to } of layout.members) {
      this.members.set(from.name, [...this.membersAt(from.name), towards(from, to)]);
      this.members.set(to.name, [...this.membersAt(to.name), towards(to, from)]);
    }
  }

  bodiesAt(name: string): Body[] {
    return this.layout.bodies.filter(({ points }) => includes(points, name));
  }

  /** The directions in which members leave a point. */
  membersAt(name: string): readonly Vector[] {
    return this.members.get(name) ?? [];
  }

  /** The directions in which cables leave a point, or a pulley on it. */
  runsAt(name: string): Vector[] {
    return this.layout.cables.flatMap(({ stops, runs }) =>
      runs.flatMap(({ direction }, index) => {
        const isAt = (stop: Stop | undefined): boolean => stop !== undefined && centreOf(stop).name === name;
        return [...(isAt(stops[index]) ? [direction] : []), ...(isAt(stops[index + 1]) ? [opposite(direction)] : [])];
      }),
    );
  }

  hasPulley = (name: string): boolean => this.layout.pulleys.some(({ at }) => at.name === name);
  isFixedDrum = (name: string): boolean =>
    this.layout.pulleys.some(({ at, mount }) => mount === 'ground' && at.name === name);
  isSupported = (name: string): boolean => this.layout.supports.some(({ at }) => at.name === name);
  isBlock = (name: string): boolean => facesOf(this.layout, { kind: 'point', name }).length > 0;
  isRigid = (name: string): boolean => this.bodiesAt(name).length > 0 || this.membersAt(name).length > 0;

  /** A ring that only loads act on. */
  isParticle(name: string): boolean {
    const isLoaded = this.layout.loads.some((load) => load.kind === 'force' && load.at.name === name);
    return isLoaded && !this.isJoint(name) && !this.isRigid(name) && !this.isBlock(name);
  }

  /** The end of a cable that only a load or a support holds. */
  isLoose(name: string): boolean {
    return this.runsAt(name).length === 1 && !this.isRigid(name) && !this.hasPulley(name) && !this.isBlock(name);
  }

  /** Whether anything is pinned, tied or supported there. */
  isJoint(name: string): boolean {
    const joined = this.membersAt(name).length + this.runsAt(name).length;
    return joined > 0 || this.bodiesAt(name).length > 1 || this.isSupported(name) || this.hasPulley(name);
  }

  /** A point of a body where only its weight acts. */
  isCentreOfGravity(name: string): boolean {
    const forces = this.layout.loads.flatMap((load) => (load.kind === 'force' && load.at.name === name ? [load] : []));
    return (
      !this.isJoint(name) &&
      forces.some(({ written }) => written === 'weight') &&
      forces.every(({ direction }) => areParallel(direction, UP))
    );
  }

  /** The moving block of a tackle: it hangs level in upright strands, so its size does not matter. */
  isYoke(body: Body): boolean {
    const { cables, loads } = this.layout;
    const names = body.points.map(({ name }) => name);
    const isFree = names.every(
      (name) => !this.isSupported(name) && this.membersAt(name).length === 0 && this.bodiesAt(name).length === 1,
    );
    const holding = cables.filter(({ stops }) => stops.some((stop) => names.includes(centreOf(stop).name)));
    const strands = names.flatMap((name) => this.runsAt(name));
    const loaded = loads.filter((load) =>
      load.kind === 'force' ? names.includes(load.at.name) : load.on === body.name,
    );
    return (
      isFree &&
      names.some(this.hasPulley) &&
      facesOfBody(this.layout, body).length === 0 &&
      holding.length === 1 &&
      loaded.length <= 1 &&
      strands.every((strand) => !isOblique(strand) && dot(strand, UP) > 0)
    );
  }
}
