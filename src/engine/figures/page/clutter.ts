import { boundsOf, cross, distance, dot, minus, penetration, type Vector } from '../../mechanics/numerics/plane.js';
import { sum } from '../../mechanics/numerics/sums.js';
import { between, distanceToSegment, grown, spanInside, towards, type Segment } from './geometry.js';
import type { Ink } from './inks.js';
import { segmentsOf, type Label, type Mark, type Path } from './marks.js';
import { encloses } from './polygons.js';
import { Grid } from './grid.js';

/** What each fault of layout costs. A pixel of distance from the ideal place costs about 1. */
export const COSTS = {
  labelOnLabel: 100_000,
  lineOnLabel: 2000,
  labelOnAxis: 300,
  crowding: 12,
  labelOnFill: 14,
  lineOnFill: 8,
  crossing: 9,
  alongside: 70,
};

/** Lines may meet this near to an end, as an arrow meets what it points at. */
const JOINT = 7;
/** Labels nearer than this may be read as one. */
const ELBOW_ROOM = 9;

interface Stroke {
  readonly segment: Segment;
  readonly ink: Ink;
}

const halfWidth = ({ width = 0 }: Ink): number => width / 2;

/** What is on a page so far, and what it would cost to put more there. */
export class Clutter {
  /** Where axes will be drawn. Labels keep off them if they can. */
  readonly reserved: Segment[] = [];
  private readonly strokes = new Grid<Stroke>();
  private readonly labels = new Grid<Label>();
  private readonly fills = new Grid<Path>();

  add(mark: Mark): void {
    if (mark.kind === 'label') return this.labels.add(mark, grown(mark.box, ELBOW_ROOM));
    const { ink } = mark;
    if (ink.fill && !ink.isTint) this.fills.add(mark, boundsOf(mark.lines.flat()));
    if (ink.weight === 0) return;
    for (const segment of segmentsOf(mark))
      this.strokes.add({ segment, ink }, grown(boundsOf(segment), halfWidth(ink) + 3));
  }

  cost(mark: Mark): number {
    if (mark.kind === 'label') return this.labelCost(mark);
    return mark.ink.weight === 0 ? 0 : sum(segmentsOf(mark), (segment) => this.strokeCost({ segment, ink: mark.ink }));
  }

  /** Whether a thin line should break off at a point. */
  isTaken(point: Vector): boolean {
    const spot = { min: point, max: point };
    return (
      this.labels.at(point).some(({ box }) => penetration(box, spot) > -3) ||
      this.strokes
        .at(point)
        .some(({ segment, ink }) => ink.opaque && distanceToSegment(point, segment) < halfWidth(ink) + 2.5) ||
      this.fillsAt(point).some(({ ink }) => ink.opaque)
    );
  }

  fillsAt(point: Vector): Path[] {
    return this.fills.at(point).filter(({ lines }) => encloses(lines, point));
  }

  private labelCost({ box, center }: Label): number {
    const neighbours = this.labels.near(box).filter((other) => penetration(other.box, box) > -ELBOW_ROOM);
    const labels = neighbours.filter((other) => penetration(other.box, box) > -3);
    const strokes = this.strokes
      .near(box)
      .filter(({ segment, ink }) => spanInside(segment, grown(box, halfWidth(ink) + 1.2)));
    const axes = this.reserved.filter((segment) => spanInside(segment, grown(box, 2)));
    const fills = this.fillsAt(center);
    const onFill = fills.some(({ ink }) => ink.opaque)
      ? COSTS.lineOnLabel
      : Math.min(1, fills.length) * COSTS.labelOnFill;
    return (
      labels.length * COSTS.labelOnLabel +
      neighbours.length * COSTS.crowding +
      strokes.length * COSTS.lineOnLabel +
      axes.length * COSTS.labelOnAxis +
      onFill
    );
  }

  private strokeCost({ segment, ink }: Stroke): number {
    const bounds = boundsOf(segment);
    const labels = this.labels.near(bounds).filter(({ box }) => spanInside(segment, grown(box, halfWidth(ink) + 1)));
    const meetings = sum(this.strokes.near(bounds), (other) => meetingCost(segment, other) * (other.ink.weight ?? 1));
    const onFill =
      distance(...segment) > 2 * JOINT && this.fillsAt(between(...segment)).length > 0 ? COSTS.lineOnFill : 0;
    return labels.length * COSTS.lineOnLabel + (meetings + onFill) * (ink.weight ?? 1);
  }
}

function meetingCost([from, to]: Segment, { segment: [a, b], ink }: Stroke): number {
  const [along, length] = [towards(from, to), distance(from, to)];
  const [sideA, sideB] = [cross(along, minus(a, from)), cross(along, minus(b, from))];
  const [atA, atB] = [dot(along, minus(a, from)), dot(along, minus(b, from))];
  const [start, end] = [Math.max(0, Math.min(atA, atB)), Math.min(length, Math.max(atA, atB))];
  const sideAt = (at: number): number => Math.abs(sideA + ((sideB - sideA) * (at - atA)) / (atB - atA));
  const nearness = halfWidth(ink) + 3 + 0.1 * (end - start);
  if (end - start > 2 * JOINT && Math.max(sideAt(start), sideAt(end)) < nearness) return COSTS.alongside;
  if (sideA > 0 === sideB > 0) return 0;
  const at = atA + ((atB - atA) * sideA) / (sideA - sideB);
  const margin = length > 3 * JOINT ? JOINT : 0;
  return at >= margin && at <= length - margin ? COSTS.crossing : 0;
}
