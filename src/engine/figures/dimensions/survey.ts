import type { Vector } from '../../mechanics/numerics/plane.js';
import { AXES, boxOf, distance3, inPlane, minus3, type Axis3, type Vector3 } from '../../mechanics/numerics/space.js';
import type { Given } from '../givens/givens.js';
import { constant, each, varied, type Varied } from '../givens/varied.js';
import type { Gradient } from './span.js';

/** A point of the model whose place a student needs to know. */
export interface Site {
  readonly at: Varied<Vector3>;
  readonly name?: string;
  /** Sites are dimensioned only from others of their group. */
  readonly group?: string;
  /** The axes along which its place does not matter. */
  readonly skips?: readonly Axis3[];
  /** The radius of the material round it, outside which its extension lines start. */
  readonly clearance?: number;
  /** The radius of the curve that it is the centre of. */
  readonly radius?: number;
  /** The radius of the whole circle or sphere round it, which may be seen to touch something. */
  readonly rim?: number;
  /** Whether it is the end of a curve, and so a poor place to measure anything else from. */
  readonly isMinor?: boolean;
}

export type Pair = readonly [Site, Site];

/** A direction along which dimensions may run. */
export interface Bearing {
  readonly along: Varied<Vector3>;
  readonly axis?: Axis3;
}

export interface Length {
  readonly kind: 'length';
  /** None where it runs straight from one site to another. */
  readonly bearing?: Bearing;
  /** The sites that share each end. */
  readonly from: readonly Site[];
  readonly to: readonly Site[];
  readonly given: Given;
  /** The side of the figure that it must stand on, if that is settled. */
  readonly outward?: Vector;
}

/** The direction of a line in the xy plane. */
export interface Inclination {
  readonly kind: 'inclination';
  readonly line: Pair;
  readonly given: Given;
}

export type Measure = Length | Inclination;

export const bearingOf = (axis: Axis3): Bearing => ({ axis, along: constant(inPlane(axis, 0, 0, 1)) });
export const runOf = ([from, to]: Pair): Varied<Vector3> =>
  varied((reading) => minus3(to.at[reading], from.at[reading]));
export const inSpace = ({ x, y }: Vector): Vector3 => ({ x, y, z: 0 });

/** All that must be located in a figure, and what its lines show without any number. */
export class Survey {
  readonly sites: Site[] = [];
  /** Straight lines on the figure, which may take a length or an angle of their own. */
  readonly lines: Pair[] = [];
  /** Sites that a radius or an angle locates from one another. */
  readonly ties: Pair[] = [];
  /** Sites whose distance apart a radius gives. */
  readonly radii: Pair[] = [];
  /** The sites along each straight bar, in order. */
  readonly straights: (readonly Site[])[] = [];
  /** Those of the lines that bound the figure, whose ends are the first to be dimensioned. */
  readonly outline = new Set<Pair>();
  /** Those of the lines that were set out by a length and an angle, and are best dimensioned so. */
  readonly setOut = new Set<Pair>();
  /** Centres, each with two sites that it lies midway between. */
  readonly midways: (readonly [Site, Site, Site])[] = [];
  /** The ends of curves, each with the axis along which the curve's equation locates it. */
  readonly graphed: { readonly site: Site; readonly axis: Axis3 }[] = [];
  /** Sites whose coordinates are written beside them, and from which nothing is measured. */
  readonly labelled = new Set<Site>();
  /** Those of the lines that cross a face of a solid, and may be drawn as dimensions just where they are. */
  readonly onFaces: Pair[] = [];
  /** The axes along which the body is symmetrical about a centre line of its own, which is drawn. */
  readonly centered = new Set<Axis3>();
  /** Sites that nothing on the figure marks, such as the end of a seam. Extension lines avoid them. */
  readonly unseen = new Set<Site>();
  /** Those of the lines that are diameters, which say more plainly than radii what is round. */
  readonly diameters = new Set<Pair>();
  /** The corners of turned rectangles, in order. */
  readonly rectangles: (readonly Site[])[] = [];
  /** Groups that are dimensioned along a slope and square to it. */
  readonly turned = new Map<string | undefined, readonly Bearing[]>();

  /** The origin, where the axes are drawn and answers depend on them. */
  origin?: Site;
  /** Equations and coordinates are written from the origin, so it must be located whatever is asked. */
  hasEquations = false;

  /** How many times each radius or angle has come up. Only the first is marked. */
  readonly tally = new Map<string, number>();

  private readonly columns = new Map<Site, number>();

  constructor(readonly axes: readonly Axis3[]) {}

  site(at: Varied<Vector3>, traits: Omit<Site, 'at'> = {}): Site {
    const site = { at, ...traits };
    this.columns.set(site, 3 * this.sites.length);
    this.sites.push(site);
    return site;
  }

  flat(at: Varied<Vector>, traits?: Omit<Site, 'at'>): Site {
    return this.site(each(at, inSpace), traits);
  }

  /** The gradient of a sum of terms, each the run between two sites along some vector. */
  gradient(...terms: (readonly [Pair, Vector3])[]): Gradient {
    const gradient = new Map<number, number>();
    const add = (site: Site, vector: Vector3, sign: number): void =>
      AXES.forEach((axis, index) => {
        const column = (this.columns.get(site) ?? 0) + index;
        if (vector[axis] !== 0) gradient.set(column, (gradient.get(column) ?? 0) + sign * vector[axis]);
      });
    for (const [[from, to], vector] of terms) {
      add(from, vector, -1);
      add(to, vector, 1);
    }
    return gradient;
  }

  /** Tallies something, and tells whether it is the first of its kind. */
  isFirst(kind: string): boolean {
    const count = this.tally.get(kind) ?? 0;
    this.tally.set(kind, count + 1);
    return count === 0;
  }

  /** Whether a plane square to an axis, through the origin by default, mirrors every site on to another. */
  isMirrored(axis: Axis3, place = constant(0)): boolean {
    const noise = 1e-7 * this.extent;
    const sites = this.sites.filter((site) => !this.labelled.has(site));
    return sites.every(({ at, radius }) =>
      sites.some(
        (other) =>
          other.radius === radius &&
          (['actual', 'nudged'] as const).every(
            (r) => distance3({ ...at[r], [axis]: 2 * place[r] - at[r][axis] }, other.at[r]) <= noise,
          ),
      ),
    );
  }

  /** The middle of the sites along an axis, if they are symmetrical about it. */
  mirrorAlong(axis: Axis3): number | undefined {
    const middle = varied((reading) => {
      const { min, max } = boxOf(this.sites.map(({ at }) => at[reading]));
      return (min[axis] + max[axis]) / 2;
    });
    return this.isMirrored(axis, middle) ? middle.actual : undefined;
  }

  get extent(): number {
    const { min, max } = boxOf(this.sites.map(({ at }) => at.actual));
    return distance3(min, max) + Math.max(0, ...this.sites.map(({ radius = 0 }) => radius));
  }
}
