import { axesName } from '../geometry/results.js';
import type { Eigenpair } from '../numerics/eigen.js';
import { byAxis, cross3, dot3, norm3, ORIGIN3, sizeOfParts, weightedCentre, type Vector3 } from '../numerics/space.js';
import { net, NOISE, snap } from '../numerics/sums.js';
import type { SolidPart } from './parts.js';
import { momentAlong, principalMoments, shiftSpread, spreadOf, type Spread } from './tensor.js';

/** Any line in space. `direction` is a unit vector. */
export interface Line {
  readonly origin: Vector3 | 'centroid';
  readonly direction: Vector3;
}

/** A solid as seen from x, y and z axes at one point. */
export class Inertia {
  #principal?: Eigenpair[];

  constructor(
    readonly mass: number,
    readonly spread: Spread,
  ) {}

  /** I1, I2 or I3, counted from 0. */
  principal(rank: number): Eigenpair {
    this.#principal ??= principalMoments(this.spread);
    return this.#principal[rank] ?? { value: NaN, vector: ORIGIN3 };
  }
}

/** Parts added up. */
export class SolidBody {
  readonly volume: number;
  readonly mass: number;
  readonly centroid: Vector3;
  readonly centroidal: Inertia;
  readonly atOrigin: Inertia;
  private readonly size: number;
  /** The relative error of positions within the body, which grows with its distance from the origin. */
  private readonly noise: number;

  constructor(
    readonly parts: readonly SolidPart[],
    readonly lines: ReadonlyMap<string, Line>,
  ) {
    this.volume = net(parts, ({ sign, volume }) => sign * volume);
    this.mass = net(parts, ({ sign, mass }) => sign * mass);
    this.centroid = weightedCentre(parts, ({ sign, mass }) => sign * mass);
    this.size = sizeOfParts(parts);
    this.noise = NOISE + (this.size > 0 ? (1e-15 * norm3(this.centroid)) / this.size : 0);
    const spread = this.centralSpread();
    this.centroidal = new Inertia(this.mass, spread);
    this.atOrigin = new Inertia(this.mass, shiftSpread(spread, this.mass, this.centroid));
  }

  /** The line that results with this prefix refer to, if it is `axes.NAME.`. */
  lineOf(prefix: string): Line | undefined {
    return this.lines.get(axesName(prefix));
  }

  /** `point − origin`, with any component that is only rounding error made zero. */
  offset(point: Vector3, origin: Vector3): Vector3 {
    return byAxis((axis) => snap(point[axis] - origin[axis], this.size, this.noise));
  }

  /** The square of a point's distance from a line. */
  squaredDistance(point: Vector3, { origin, direction }: Line): number {
    const arm = cross3(this.offset(point, origin === 'centroid' ? this.centroid : origin), direction);
    return snap(dot3(arm, arm), this.size ** 2, this.noise ** 2);
  }

  momentAbout(line: Line): number {
    return momentAlong(this.centroidal.spread, line.direction) + this.mass * this.squaredDistance(this.centroid, line);
  }

  private centralSpread(): Spread {
    const rows = this.parts.map(({ sign, spread, mass, centroid }) => ({
      sign,
      shifted: shiftSpread(spread, mass, this.offset(centroid, this.centroid)),
    }));
    const total = spreadOf((i, j) => net(rows, ({ sign, shifted }) => sign * shifted[i][j]));
    const scale = (i: keyof Vector3, j: keyof Vector3): number => Math.sqrt(Math.abs(total[i][i] * total[j][j]));
    return spreadOf((i, j) => snap(total[i][j], scale(i, j), this.noise));
  }
}
