import { layer, type Scope } from '../../../expressions/scope.js';
import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import type { Resolved } from '../../fields.js';
import { boundsOf, distance, plus, rotate, vector } from '../../numerics/plane.js';
import { bodiesAt } from '../definition/check-joints.js';
import type { Definition } from '../definition/definition.js';
import { lookUp } from '../definition/names.js';
import type { StructureTree } from '../definition/schema.js';
import { layOutCables } from './cables.js';
import { layOutContacts } from './contacts.js';
import { layOutLoads } from './loads.js';
import { NEGLIGIBLE, notNegative, unitDirection, UP } from './measures.js';
import type { Layout, Member, Point, Pulley, Support } from './types.js';

export type Draw = Resolved<StructureTree>;

/** What each kind of part needs in order to be placed. */
export interface Site extends Pick<Layout, 'points' | 'extent'> {
  readonly definition: Definition;
  readonly draw: Draw;
}

/** Places everything. `parameters` holds a value for the `search` name too, if there is one. */
export function layOut(definition: Definition, parameters: Scope): Layout {
  const { unknowns = [] } = definition.template.tree;
  const scope = layer(new Map(unknowns.map((name) => [name, 0])), parameters);
  const draw = definition.template.resolve(scope);
  const points = placePoints(draw, definition.pointOrder);
  const pulleys = layOutPulleys(draw, points);
  const site = { definition, draw, points, extent: extentOf([...points.values()], pulleys) };
  return {
    points,
    members: layOutMembers(site),
    bodies: [...definition.bodyPins].map(([name, pins]) => ({ name, points: pins.map((pin) => lookUp(points, pin)) })),
    supports: layOutSupports(site),
    loads: layOutLoads(site, scope),
    pulleys,
    cables: layOutCables(site, pulleys),
    contacts: layOutContacts(site),
    unknowns,
    extent: site.extent,
  };
}

function placePoints(draw: Draw, order: readonly string[]): Map<string, Point> {
  const points = new Map<string, Point>();
  for (const name of order) {
    const point = draw.points[name];
    if (Array.isArray(point)) {
      points.set(name, { name, ...vector(point) });
    } else if (point) {
      const offset = rotate(vector(point.offset), point.rotate ?? 0);
      points.set(name, { name, ...plus(lookUp(points, point.from), offset) });
    }
  }
  return points;
}

function extentOf(points: readonly Point[], pulleys: readonly Pulley[]): number {
  const { min, max } = boundsOf(points);
  return Math.max(0, max.x - min.x, max.y - min.y, ...pulleys.map(({ radius }) => 2 * radius)) || 1;
}

function layOutMembers({ definition, points, extent }: Site): Member[] {
  return definition.members.map((ends, index) => {
    const [from, to] = [lookUp(points, ends.from), lookUp(points, ends.to)];
    if (distance(from, to) > NEGLIGIBLE * extent) return { name: ends.name, from, to };
    throw new Refusal(message('structure.zeroMember', { from: from.name, to: to.name }), ['members', index]);
  });
}

function layOutSupports({ definition, draw, points }: Site): Support[] {
  return Object.entries(draw.supports ?? {}).map(([name, support]) => {
    const { type, normal } = typeof support === 'string' ? { type: support, normal: undefined } : support;
    return {
      type,
      at: lookUp(points, name),
      normal: normal === undefined ? UP : unitDirection(normal, ['supports', name, 'normal']),
      clamps: type === 'fixed' ? bodiesAt(name, definition.bodyPins)[0] : undefined,
    };
  });
}

function layOutPulleys(draw: Draw, points: Layout['points']): Pulley[] {
  return Object.entries(draw.pulleys ?? {}).map(([name, { at, radius, fixedTo, friction }]) => ({
    name,
    at: lookUp(points, at),
    radius: notNegative(radius, ['pulleys', name, 'radius']),
    mount: fixedTo !== undefined ? 'body' : friction !== undefined ? 'ground' : 'free',
    fixedTo,
    friction: friction === undefined ? undefined : notNegative(friction, ['pulleys', name, 'friction']),
  }));
}
