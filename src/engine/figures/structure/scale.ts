import { boundsOf, distance } from '../../mechanics/numerics/plane.js';
import type { Layout, Point } from '../../mechanics/structure/layout/types.js';
import { clamp } from '../page/geometry.js';
import { fitView, leastGap, type Room, type View } from '../page/view.js';
import { extentOfShape, type Shape } from './bodies/shapes.js';
import { Roles } from './roles.js';

const ROOM = { width: 420, height: 270 };
const SMALL_ROOM = { width: 260, height: 190 };
/** For ropes and blocks, which have no lengths to show. */
const ROPE_ROOM = { width: 340, height: 250 };
/** Enough for a joint's name and a load's size between two joints. */
const PANEL = 62;
/** Enough for a dimension between two points. */
const LEAST_GAP = 44;
const FEW_POINTS = 12;
/** Many points get a larger page, but only a truss of hundreds of members gets one larger than this. */
const LARGEST_PAGE = 4000;

/** Room for a truss's members to be so many pixels long, but for the `share` of them that are shortest. */
export function roomForMembers({ members }: Pick<Layout, 'members'>, room: Room, pixels: number, share = 0.25): Room {
  const lengths = members.map(({ from, to }) => distance(from, to)).sort((a, b) => a - b);
  const short = lengths[Math.floor(lengths.length * share)];
  if (short === undefined || members.length < 12) return room;
  const { min, max } = boundsOf(members.flatMap(({ from, to }) => [from, to]));
  const needed = (size: number): number =>
    Math.min(Math.max(LARGEST_PAGE, (pixels * members.length) / 3), (pixels * size) / short);
  return { width: Math.max(room.width, needed(max.x - min.x)), height: Math.max(room.height, needed(max.y - min.y)) };
}

/** The points that are on the figure: a point that nothing names only helped to place others. */
function pointsInUse(layout: Layout, roles: Roles): Point[] {
  const loaded = layout.loads.flatMap((load) => (load.kind === 'force' ? [load.at] : []));
  const located = new Set([...layout.contacts.flatMap(({ at }) => at), ...loaded].map(({ name }) => name));
  return [...layout.points.values()].filter(
    ({ name }) => roles.isJoint(name) || roles.isRigid(name) || roles.isBlock(name) || located.has(name),
  );
}

export function viewOf(layout: Layout, shapes: readonly Shape[]): View {
  const roles = new Roles(layout);
  const wheels = layout.pulleys.map(({ at, radius }): Shape => ({ kind: 'round', center: at, radius }));
  const points = pointsInUse(layout, roles);
  const extent = [...points, ...[...shapes, ...wheels].flatMap(extentOfShape)];
  const isLump = shapes.length === 1 && shapes[0]?.kind !== 'bars';
  if (isLump && points.length <= FEW_POINTS && layout.members.length + layout.cables.length === 0)
    return fitView(extent, { room: SMALL_ROOM });
  const framed = points.filter(
    ({ name }) =>
      roles.membersAt(name).length > 0 || (!isLump && roles.bodiesAt(name).some((own) => !roles.isYoke(own))),
  );
  const gap = Math.min(leastGap(framed.map(({ x }) => x)), 2 * leastGap(framed.map(({ y }) => y)));
  const radius = Math.min(...layout.pulleys.map((pulley) => pulley.radius || Infinity));
  const ofBodies = points.filter(({ name }) => roles.bodiesAt(name).length > 0);
  const sizeAlong = (axis: 'x' | 'y', usual: number): number =>
    clamp(PANEL * (new Set(ofBodies.map((point) => point[axis])).size - 2), usual, LARGEST_PAGE);
  const forBeams = { width: sizeAlong('x', ROOM.width), height: sizeAlong('y', ROOM.height) };
  const room = framed.length > 0 || isLump ? roomForMembers(layout, forBeams, PANEL) : ROPE_ROOM;
  const isGrown = room.width > 1.5 * ROOM.width || room.height > 1.5 * ROOM.height;
  return fitView(extent, {
    room,
    detail: isGrown ? undefined : { length: Math.min(gap, 2.4 * radius), pixels: LEAST_GAP },
  });
}
