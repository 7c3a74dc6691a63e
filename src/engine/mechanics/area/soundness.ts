import { message } from '../../messages/message.js';
import { Refusal } from '../../messages/refusal.js';
import { misfit, placeOf } from '../geometry/misfit.js';
import { penetration, type Vector } from '../numerics/plane.js';
import { depthAt, isDrawn, neighboursOf, slackOf, stretchesOf, type DrawnPart } from './boundary.js';
import type { AreaPart } from './parts.js';

/** An overlap thinner than this share of a part is a touch, such as comes of writing 0.866 for cos 30°. */
const TOUCH = 2e-4;

/**
 * Refuses parts whose signed sum is not the area that they draw: each point must be covered once or not at all.
 * So a hole may span two parts, and a part may sit inside a hole.
 */
export function checkLayout(parts: readonly AreaPart[]): void {
  const drawn = parts.filter(isDrawn);
  for (const part of drawn.filter(({ outline }) => outline.mayCrossItself)) checkSimple(part, parts.indexOf(part));
  // A hole may be cut from a `given` part, whose outline nobody knows.
  const least = parts.some((part) => !isDrawn(part) && part.sign > 0) ? -1 : 0;
  for (const part of drawn) {
    const slack = slackOf(part, TOUCH);
    const neighbours = neighboursOf(part, drawn, slack);
    if (standsAlone(part, neighbours, slack)) continue;
    for (const { probes } of stretchesOf(part, neighbours, slack)) {
      for (const point of probes) {
        const depth = depthAt(point, neighbours);
        if (depth > 1 || depth < least) throw misfit(parts, (other) => covers(other, point), [point.x, point.y]);
      }
    }
  }
}

const covers = ({ outline }: AreaPart, point: Vector): boolean => outline?.cover(point) === 1;

function standsAlone(part: DrawnPart, neighbours: readonly DrawnPart[], slack: number): boolean {
  const isClear = (other: DrawnPart): boolean => penetration(other.outline.bounds, part.outline.bounds) <= slack;
  return part.sign > 0 && neighbours.every((other) => other === part || isClear(other));
}

function checkSimple(part: DrawnPart, index: number): void {
  for (const { probes } of stretchesOf(part, [part], slackOf(part, TOUCH))) {
    const point = probes.find((probe) => part.outline.cover(probe) < 0 || part.outline.cover(probe) > 1);
    if (!point) continue;
    const place = placeOf([point.x, point.y]);
    throw new Refusal(message('area.crossingPolygon', { place }), ['parts', index, 'vertices']);
  }
}
