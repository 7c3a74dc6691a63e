import { AxesView } from '../../mechanics/area/axes.js';
import type { AreaSolution } from '../../mechanics/area/model.js';
import { shiftAxes, type SecondMoments } from '../../mechanics/area/moments.js';
import { splitResult } from '../../mechanics/geometry/results.js';
import { FULL_TURN, minus, rotate, type Vector } from '../../mechanics/numerics/plane.js';
import { fromMoments } from '../mistakes/area/rebuild.js';
import { carrierOf, type Belief } from './belief.js';

/** An area as one student believes it to be. */
class TheirArea {
  readonly area: number;
  readonly centroid: Vector;

  constructor(
    private readonly solution: AreaSolution,
    private readonly belief: Belief,
  ) {
    const { area, centroid } = solution.body.section;
    this.area = belief.of('area', area);
    this.centroid = { x: belief.of('centroid.x', centroid.x), y: belief.of('centroid.y', centroid.y) };
  }

  /** Their first moment over their area. */
  coordinate(axis: keyof Vector): number {
    const about = axis === 'x' ? 'y' : 'x';
    return this.belief.of(`Q${about}`, this.solution.body.axes('').firstMoment(about)) / this.area;
  }

  *firstMoments(prefix: string, axis: keyof Vector): Generator<number> {
    const view = this.solution.body.axes(prefix);
    if (view.isCentroidal) return;
    yield this.area * rotate(minus(this.centroid, view.origin), 0 - view.angle)[axis === 'x' ? 'y' : 'x'];
    yield this.belief.of(`${prefix}Q${axis}`, view.firstMoment(axis));
  }

  /** A result that follows from the second moments about one pair of axes, by each route to those moments. */
  *fromMoments(prefix: string, quantity: string): Generator<number | undefined> {
    const view = this.solution.body.axes(prefix);
    // The fibres of a section modulus are measured from their centroid.
    const axes = view.isCentroidal ? new AxesView(view.section, this.centroid, view.angle) : view;
    for (const unturned of this.unturned(view)) {
      const moments = this.stated(prefix, view.turn(unturned));
      yield fromMoments(quantity, axes, moments, this.area);
      yield* this.fromSiblings(prefix, quantity, moments);
      // Turning the axes leaves the sum of the two moments as it was.
      const polar = unturned.Ix + unturned.Iy;
      if (view.angle !== 0) yield { Ix: polar - moments.Iy, Iy: polar - moments.Ix }[quantity];
    }
    const { Ix, Iy, Ixy } = view.moments;
    if (Ix !== Iy) return;
    // By symmetry they need work out only one of the two.
    const half = this.belief.of(`${prefix}Jo`, 2 * Ix) / 2;
    const either = this.belief.of(`${prefix}Ix`, this.belief.of(`${prefix}Iy`, half));
    yield fromMoments(quantity, axes, this.stated(prefix, { Ix: either, Iy: either, Ixy }), this.area);
  }

  /** Their own figures for these axes, where they gave any, in place of those that would follow. */
  private stated(prefix: string, { Ix, Iy, Ixy }: SecondMoments): SecondMoments {
    const { belief } = this;
    return { Ix: belief.of(`${prefix}Ix`, Ix), Iy: belief.of(`${prefix}Iy`, Iy), Ixy: belief.of(`${prefix}Ixy`, Ixy) };
  }

  private unturned(view: AxesView): SecondMoments[] {
    const { body } = this.solution;
    const atOrigin = this.stated('', body.axes('').moments);
    const central = [
      body.section.momentsAbout(this.centroid),
      shiftAxes(atOrigin, -this.area, this.centroid),
      body.section.moments,
    ].map((moments) => this.stated('centroidal.', moments));
    if (view.isCentroidal) return central;
    const isAtOrigin = view.origin.x === 0 && view.origin.y === 0;
    const shifted = central.map((moments) => shiftAxes(moments, this.area, minus(this.centroid, view.origin)));
    return [isAtOrigin ? atOrigin : view.unturned, ...shifted];
  }

  /** Short cuts from other results about the same axes: Imin from Imax, k from J, I from k. */
  private fromSiblings(prefix: string, quantity: string, { Ix, Iy, Ixy }: SecondMoments): readonly number[] {
    const their = (name: string, otherwise = NaN): number => this.belief.of(prefix + name, otherwise);
    const polar = their('Jo', Ix + Iy);
    const [center, radius] = [their('mohr.center', polar / 2), their('mohr.radius', Math.hypot((Ix - Iy) / 2, Ixy))];
    const routes: Record<string, readonly number[]> = {
      Ix: [their('Jo') - Iy, their('kx') ** 2 * this.area],
      Iy: [their('Jo') - Ix, their('ky') ** 2 * this.area],
      Jo: [their('ko') ** 2 * this.area],
      ko: [
        Math.sqrt(polar / this.area),
        Math.hypot(their('kx', Math.sqrt(Ix / this.area)), their('ky', Math.sqrt(Iy / this.area))),
      ],
      Imax: [center + radius, polar - their('Imin')],
      Imin: [center - radius, polar - their('Imax')],
      'mohr.radius': [Math.hypot(Ix - center, Ixy), their('Imax') - center],
    };
    return routes[quantity] ?? [];
  }
}

export const areaCarrier = carrierOf<AreaSolution>(function* (solution, result, belief) {
  const theirs = new TheirArea(solution, belief);
  const { prefix, quantity } = splitResult(result);
  const axis = quantity.endsWith('x') ? 'x' : 'y';
  if (quantity.startsWith('centroid.')) yield theirs.coordinate(axis);
  else if (quantity.startsWith('Q')) yield* theirs.firstMoments(prefix, axis);
  else if (!quantity.startsWith('revolved')) yield* theirs.fromMoments(prefix, quantity);
  else for (const moment of theirs.firstMoments(prefix, axis)) yield FULL_TURN * Math.abs(moment);
});
