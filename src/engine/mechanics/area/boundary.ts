import { distance, minus, norm, penetration, plus, times, type Vector } from '../numerics/plane.js';
import { signChanges } from '../numerics/search.js';
import { pairs, partition, sum } from '../numerics/sums.js';
import type { Edge } from './edges.js';
import type { Outline } from './outline.js';
import type { AreaPart } from './parts.js';

/*
 * The parts' edges cut the plane into cells, and each cell is covered by the same parts throughout. Every cell lies
 * beside some stretch of edge, so looking just to either side of each stretch sees all of them. The edges are the true
 * curves, not chords, so tangents and shared curves need no special care.
 */

export interface DrawnPart extends AreaPart {
  readonly outline: Outline;
}

export const isDrawn = (part: AreaPart): part is DrawnPart => part.outline !== undefined;

/** A stretch of an edge that no other edge crosses or ends on. */
export interface Stretch {
  readonly edge: Edge;
  readonly from: number;
  readonly to: number;
  /** Points just to either side of it. */
  readonly probes: readonly Vector[];
}

/** As a share of a part's thickness: the thinnest wall that is still seen as material. */
const FINEST = 1e-6;

/** A length that is this share of a part's thickness, and more than the rounding of its coordinates. */
export function slackOf({ area, outline }: DrawnPart, share: number): number {
  const { min, max } = outline.bounds;
  return (share * area) / distance(min, max) + 1e-14 * norm(max);
}

/** The parts whose boxes meet this one's, itself included. */
export function neighboursOf(part: DrawnPart, parts: readonly DrawnPart[], slack: number): DrawnPart[] {
  return parts.filter(({ outline }) => penetration(outline.bounds, part.outline.bounds) >= -2 * slack);
}

/** Layers of material less layers of hole: 0 or 1 everywhere in a sound area. */
export function depthAt(point: Vector, parts: readonly DrawnPart[]): number {
  return sum(parts, ({ sign, outline }) => sign * outline.cover(point));
}

/** Off centre and unlike each other, so that the symmetry which puts a tangent point at one spares the other. */
const PROBED_SHARES = [0.382, 0.707];

/** Cells thinner than `slack` are stepped over. */
export function* stretchesOf(part: DrawnPart, neighbours: readonly DrawnPart[], slack: number): Generator<Stretch> {
  const others = neighbours.filter((other) => other !== part || part.outline.mayCrossItself);
  const edges = others.flatMap(({ outline }) => outline.edges);
  for (const edge of part.outline.edges) {
    const near = edges.filter((other) => other !== edge && penetration(other.bounds, edge.bounds) >= -slack);
    const cuts = near.flatMap((other) => meetings(edge, other, slack)).map((point) => edge.locate(point));
    for (const [from, to] of pairs(partition(0, 1, cuts))) {
      if (2 * distance(edge.at(from), edge.at((from + to) / 2)) < slack) continue;
      const probes = PROBED_SHARES.flatMap((share) => beside(edge, from + share * (to - from), slack));
      yield { edge, from, to, probes };
    }
  }
}

/** Points that include all where `other` crosses `edge` or ends on it. A few more do no harm. */
function meetings(edge: Edge, other: Edge, slack: number): Vector[] {
  const [walked, crossed] = isBetterWalked(edge, other) ? [edge, other] : [other, edge];
  const crossings = signChanges((t) => crossed.side(walked.at(t)), 0, 1, walked.chords, slack / 100);
  const ends = [other.at(0), other.at(1)].filter((end) => Math.abs(edge.side(end)) <= slack);
  return [...ends, ...crossings.map((t) => walked.at(t))];
}

/** Sampling along the curved edge, or the smaller of two, cannot step over the other. */
function isBetterWalked(edge: Edge, other: Edge): boolean {
  if (edge.kind === 'segment' || other.kind === 'segment') return other.kind === 'segment';
  return distance(edge.bounds.min, edge.bounds.max) <= distance(other.bounds.min, other.bounds.max);
}

function beside(edge: Edge, t: number, gap: number): Vector[] {
  const point = edge.at(t);
  const tangent = minus(edge.at(Math.min(1, t + 1e-3)), edge.at(Math.max(0, t - 1e-3)));
  const step = times({ x: -tangent.y, y: tangent.x }, gap / norm(tangent));
  return [plus(point, step), minus(point, step)];
}

/** The stretches of edge that have material beside them, once the holes are cut. */
export function materialEdges(parts: readonly DrawnPart[]): Omit<Stretch, 'probes'>[] {
  if (parts.every(({ sign, outline }) => sign > 0 && !outline.mayCrossItself)) {
    return parts.flatMap(({ outline }) => outline.edges.map((edge) => ({ edge, from: 0, to: 1 })));
  }
  return parts.flatMap((part) => {
    const slack = slackOf(part, FINEST);
    const neighbours = neighboursOf(part, parts, slack);
    return [...stretchesOf(part, neighbours, slack)].filter(({ probes }) =>
      probes.some((p) => depthAt(p, neighbours) > 0),
    );
  });
}
