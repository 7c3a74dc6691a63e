import type { WorkingUnits } from '../../quantities/working-units.js';
import type { Curve } from '../fields.js';
import { branchOf, CURVE_SAMPLES, fewPieces, isConstant, smoothSpans } from '../numerics/curves.js';
import { distance } from '../numerics/plane.js';
import type { Interval } from '../numerics/quadrature.js';
import { signChanges, type RealFunction } from '../numerics/search.js';
import { NOISE, pairs, partition, steps } from '../numerics/sums.js';
import { Graph, pointOn, Segment, type Edge } from './edges.js';
import { Outline } from './outline.js';

/** A stretch of a region in which both curves are smooth and the same one stays on top. */
export interface Band extends Interval {
  readonly lower: RealFunction;
  readonly upper: RealFunction;
  /** The two curves as the author gave them, the lower one first. */
  readonly curves: readonly [Curve, Curve];
  /** A typical distance between them. */
  readonly depth: number;
}

/** The bands between two curves, in order. A stretch where the curves coincide has none. */
export function bandsBetween([a, b]: readonly [Curve, Curve], interval: Interval, units: WorkingUnits): Band[] {
  const bands = smoothSpans([a, b], interval, units).flatMap((span) => {
    const [f, g] = [branchOf(a, span, ['between', 0]), branchOf(b, span, ['between', 1])];
    const gap: RealFunction = (position) => g(position) - f(position);
    const noise = 1e-14 * Math.max(...steps(span.from, span.to, 7).map((position) => Math.abs(f(position))));
    const crossings = signChanges(gap, span.from, span.to, CURVE_SAMPLES, noise);
    return pairs(partition(span.from, span.to, crossings)).flatMap(([from, to]): Band[] => {
      const gaps = [0.113, 0.382, 0.5, 0.707, 0.941].map((share) => gap(from + share * (to - from)));
      const depth = Math.max(...gaps.map(Math.abs));
      if (depth <= noise) return [];
      return gaps.includes(depth)
        ? [{ from, to, lower: f, upper: g, curves: [a, b], depth }]
        : [{ from, to, lower: g, upper: f, curves: [b, a], depth }];
    });
  });
  return fewPieces(bands);
}

function adjoin(left: Band, right: Band): boolean {
  const seam = left.to;
  const shared = Math.min(left.upper(seam), right.upper(seam)) - Math.max(left.lower(seam), right.lower(seam));
  return right.from === seam && shared > 1e-6 * left.depth;
}

export function outlineOfBands(axis: 'x' | 'y', bands: readonly Band[]): Outline {
  const lobes: Band[][] = [];
  bands.forEach((band, index) => {
    const before = bands[index - 1];
    if (before && adjoin(before, band)) lobes.at(-1)?.push(band);
    else lobes.push([band]);
  });
  return new Outline(
    lobes.map((lobe) => loopRound(axis, lobe)),
    (point) => {
      const [along, across] = axis === 'x' ? [point.x, point.y] : [point.y, point.x];
      const band = bands.find(({ from, to }) => along >= from && along <= to);
      return Number(band !== undefined && across > band.lower(along) && across < band.upper(along));
    },
  );
}

/** Out along the lower curve and back along the upper, with a straight edge at each end and at each jump. */
function loopRound(axis: 'x' | 'y', lobe: readonly Band[]): Edge[] {
  const edge = (curve: Curve, height: RealFunction, from: number, to: number): Edge =>
    isConstant(curve)
      ? new Segment(pointOn(axis, from, height(from)), pointOn(axis, to, height(to)))
      : new Graph(axis, from, to, height);
  const curved = [
    ...lobe.map(({ curves, lower, from, to }) => edge(curves[0], lower, from, to)),
    ...lobe.map(({ curves, upper, from, to }) => edge(curves[1], upper, to, from)).reverse(),
  ];
  const least = 100 * NOISE * Math.max(...lobe.map(({ depth }) => depth));
  return curved.flatMap((here, index) => {
    const [end, next] = [here.at(1), (curved[(index + 1) % curved.length] ?? here).at(0)];
    return distance(end, next) > least ? [here, new Segment(end, next)] : [here];
  });
}
