import { message } from '../../messages/message.js';
import { Refusal } from '../../messages/refusal.js';
import { dot, minus, norm, ORIGIN, times, type Vector } from '../numerics/plane.js';
import { net, NOISE, snap, sum } from '../numerics/sums.js';
import { isDrawn, materialEdges } from './boundary.js';
import { shiftAxes, type AreaProperties, type SecondMoments } from './moments.js';
import type { AreaPart } from './parts.js';
import { checkLayout } from './soundness.js';

/** Parts added up: the area, its centroid, and its second moments about that centroid. */
export class Section implements AreaProperties {
  readonly area: number;
  readonly centroid: Vector;
  readonly moments: SecondMoments;
  /** A length typical of the parts. */
  private readonly size: number;
  /** The relative error of positions within the section, which grows with its distance from the origin. */
  private readonly noise: number;
  #edges?: ReturnType<typeof materialEdges>;

  constructor(readonly parts: readonly AreaPart[]) {
    this.area = net(parts, ({ sign, area }) => sign * area);
    const base = parts[0]?.centroid ?? ORIGIN;
    this.size = sum(parts, ({ area, centroid }) => Math.sqrt(area) + norm(minus(centroid, base))) / parts.length || 0;
    this.noise = NOISE + (this.size > 0 ? (1e-15 * norm(base)) / this.size : 0);
    // Arms are measured from one of the parts, so that nothing cancels far from the origin.
    const mean = (axis: keyof Vector): number => {
      const moment = net(parts, ({ sign, area, centroid }) => {
        const arm = centroid[axis] - base[axis];
        return arm === 0 ? 0 : sign * area * arm;
      });
      return snap(base[axis] + (moment === 0 ? 0 : moment / this.area), this.size);
    };
    this.centroid = { x: mean('x'), y: mean('y') };
    const { Ix, Iy, Ixy } = this.momentsAbout(this.centroid);
    const polar = Ix + Iy;
    const areEqual = snap(Ix - Iy, polar, this.noise) === 0;
    this.moments = { Ix, Iy: areEqual ? Ix : Iy, Ixy: snap(Ixy, Math.sqrt(Ix * Iy) || 0, this.noise) };
  }

  /** `point − origin`, with any component that is only rounding error made zero. */
  offset(point: Vector, origin: Vector): Vector {
    const { x, y } = minus(point, origin);
    return { x: snap(x, this.size, this.noise), y: snap(y, this.size, this.noise) };
  }

  /** The parallel-axis table, summed: second moments about axes through `origin`, parallel to x and y. */
  momentsAbout(origin: Vector): SecondMoments {
    const rows = this.parts.map(({ sign, moments, area, centroid }) => ({
      sign,
      shifted: shiftAxes(moments, area, this.offset(centroid, origin)),
    }));
    const total = (key: keyof SecondMoments): number => net(rows, ({ sign, shifted }) => sign * shifted[key]);
    return { Ix: total('Ix'), Iy: total('Iy'), Ixy: total('Ixy') };
  }

  /** How far the material that the holes leave reaches from `origin`, along `direction` and against it. */
  fibres(origin: Vector, direction: Vector): { readonly ahead: number; readonly behind: number } {
    const edges = (this.#edges ??= materialEdges(this.parts.filter(isDrawn)));
    const reach = (way: Vector): number => {
      const farthest = edges.reduce((most, { edge, from, to }) => Math.max(most, edge.reach(way, from, to)), -Infinity);
      return snap(farthest - dot(way, origin), this.size, 100 * this.noise);
    };
    return { ahead: reach(direction), behind: reach(times(direction, -1)) };
  }
}

/** Adds up parts that make a real area, and refuses any that do not. */
export function soundSection(parts: readonly AreaPart[], allowOverlap = false): Section {
  if (!allowOverlap) checkLayout(parts);
  const section = new Section(parts);
  const { Ix, Iy, Ixy } = section.moments;
  if (section.area <= 0 || parts.every(({ sign }) => sign < 0)) {
    throw new Refusal(message('area.nothingLeft'), ['parts']);
  }
  if (Ix <= 0 || Iy <= 0 || Ix * Iy * (1 + NOISE) < Ixy ** 2) {
    throw new Refusal(message('area.impossibleMoments'), ['parts']);
  }
  return section;
}
