import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import type { MemberEnds } from './members.js';
import { firstRepeat, type Names } from './names.js';
import type { StructureTree } from './schema.js';

/** The points at which each body is pinned: those that it lists, and the centres of its pulleys. */
export function pinsOfBodies({ bodies = {}, pulleys = {} }: StructureTree, names: Names): Map<string, string[]> {
  const pins = Object.entries(bodies).map(([body, { points }]) => {
    const path = ['bodies', body, 'points'];
    points.forEach((point, index) => names.require(['point'], point, [...path, index]));
    const repeat = firstRepeat(points);
    if (repeat >= 0) throw new Refusal(message('structure.twice', { name: points[repeat] ?? '' }), [...path, repeat]);
    const centres = Object.values(pulleys).flatMap(({ at, fixedTo }) => (fixedTo === body ? [at] : []));
    return [body, [...new Set([...points, ...centres])]] as [string, string[]];
  });
  return new Map(pins);
}

export function bodiesAt(point: string, bodyPins: ReadonlyMap<string, readonly string[]>): string[] {
  return [...bodyPins].flatMap(([body, pins]) => (pins.includes(point) ? [body] : []));
}

export function checkSupports(
  { supports = {} }: StructureTree,
  names: Names,
  bodyPins: ReadonlyMap<string, readonly string[]>,
): void {
  for (const [point, support] of Object.entries(supports)) {
    const path = ['supports', point];
    names.require(['point'], point, path);
    const { type, normal } = typeof support === 'string' ? { type: support, normal: undefined } : support;
    if (normal && type !== 'roller') throw new Refusal(message('structure.normalNotRoller'), [...path, 'normal']);
    const bodies = type === 'fixed' ? bodiesAt(point, bodyPins) : [];
    if (bodies.length > 1) throw new Refusal(message('structure.fixedTwoBodies', { point, bodies }), path);
  }
}

/** Refuses a load or support at a point that is joined to nothing: most often, one that its body does not list. */
export function checkJoined(
  tree: StructureTree,
  names: Names,
  members: readonly MemberEnds[],
  bodyPins: ReadonlyMap<string, readonly string[]>,
): void {
  const { supports = {}, loads = [], pulleys = {}, cables = {}, contacts = {} } = tree;
  const sides = Object.values(contacts).flatMap(({ on, against }) => [on, against ?? on]);
  const joined = new Set([
    ...members.flatMap(({ from, to }) => [from, to]),
    ...[...bodyPins.values()].flat(),
    ...Object.values(pulleys).map(({ at }) => at),
    ...Object.values(cables).flat(),
    ...sides.filter((side) => names.side(side).kind === 'point'),
  ]);
  if (joined.size === 0 && bodyPins.size === 0) {
    // Forces on a particle need nothing to be joined to.
    if (loads.length === 0) throw new Refusal(message('structure.empty'));
    loads.forEach(({ at }) => joined.add(at ?? ''));
  }
  for (const point of Object.keys(supports)) {
    if (!joined.has(point)) throw new Refusal(message('structure.supportOnNothing', { point }), ['supports', point]);
  }
  loads.forEach(({ at }, index) => {
    if (at === undefined || joined.has(at)) return;
    throw new Refusal(message('structure.loadOnNothing', { point: at }), ['loads', index, 'at']);
  });
}
