import { cross, distance, dot, minus, ORIGIN, times, type Vector } from '../../../mechanics/numerics/plane.js';
import { sum } from '../../../mechanics/numerics/sums.js';
import type { Point, Support } from '../../../mechanics/structure/layout/types.js';
import { each, itemsOf, type Varied } from '../../givens/varied.js';
import { DOWN, least, LEFT, leftOf, opposite, RIGHT, step, towards, UP, type Segment } from '../../page/geometry.js';
import { encloses } from '../../page/polygons.js';
import { edgeOfBlock, HALF_BEAM } from '../bodies/blocks.js';
import { trespass } from '../measures/slanted.js';
import { linesAt, placeOf, wheelAt, type Stage } from '../stage.js';
import { armMarks, bracketMarks, footingOf, type Bracket } from './brackets.js';
import { drawCollar, isCollar } from './collars.js';
import { groundMarks } from './hatching.js';
import type { Mount } from './mounts.js';

const HEIGHT = 22;
/** Of the small bracket that a cable is tied to. */
export const EYE_HEIGHT = 11;

interface Placed extends Bracket {
  readonly support: Varied<Support>;
}

/** How far the wheel, disc or plate at a point reaches along a way. */
function reachAt(stage: Stage, point: Point, way: Vector): number {
  const at = placeOf(stage, point);
  const reaches = stage.roles.bodiesAt(point.name).map(({ name }) => {
    const shape = stage.shapes.get(name);
    if (shape?.kind === 'round') {
      const [along, across] = [dot(minus(shape.center, at), way), cross(minus(shape.center, at), way)];
      return along + Math.sqrt(Math.max(0, shape.radius ** 2 - across ** 2));
    }
    const isInside = shape?.kind === 'plate' && encloses([shape.corners], step(at, way, 1));
    return isInside ? distance(at, edgeOfBlock({ center: at, corners: shape.corners }, way)) : 0;
  });
  return Math.max(wheelAt(stage, point.name), ...reaches);
}

/** Whether members or bars meet there, and not only cables and wheels. */
const isFramed = (stage: Stage, point: Point): boolean =>
  linesAt(stage, point).length > stage.roles.runsAt(point.name).length;

/** What it costs a bearing to hide the place where a cable comes off its drum. */
function coversDeparture(stage: Stage, point: Point, way: Vector): number {
  const departures = stage.layout.cables.flatMap(({ stops, runs }) =>
    stops.flatMap((stop, index) => {
      const run = runs[index] ?? runs[index - 1];
      return run && stop.kind === 'wound' && stop.pulley.at === point
        ? [times(leftOf(run.direction), -stop.sense)]
        : [];
    }),
  );
  return 200 * departures.filter((rim) => dot(rim, way) > 0.95).length;
}

/** How much a support would rather not face a way. */
function reluctance(stage: Stage, point: Point, way: Vector): number {
  const [at, leaving] = [placeOf(stage, point), linesAt(stage, point)];
  const others = stage.layout.supports.flatMap((other) => (other.at === point ? [] : [placeOf(stage, other.at)]));
  const inTheWay = sum(leaving, (line) => 300 * Math.max(0, dot(line, way) - 0.45));
  const pull = sum(leaving, (line) => dot(line, way));
  if (leaving.length > 0 && !isFramed(stage, point)) {
    // A cable pulls its support away from the ground, and two at one height hang from one ceiling.
    const sharesCeiling = others.some(({ y }) => Math.abs(y - at.y) < 20);
    return inTheWay + coversDeparture(stage, point, way) + 90 * pull - (sharesCeiling && pull < 0 ? 50 : 12) * way.y;
  }
  // A frame stands on the floor, unless it shares a wall with another support.
  const sharesWall = others.some(({ x }) => Math.abs(x - at.x) < 1);
  return inTheWay + (sharesWall ? 40 * Math.abs(way.y) : 25 * (1 + way.y)) + 4 * pull;
}

function bracketFor(stage: Stage, { type, at: point }: Support, way: Vector): Bracket {
  const [at, block, reach] = [placeOf(stage, point), stage.blocks.get(point.name), reachAt(stage, point, way)];
  const height = HEIGHT + (stage.roles.bodiesAt(point.name).length > 0 ? HALF_BEAM - 2 : 0);
  if (type === 'roller')
    return { kind: 'roller', at: block ? edgeOfBlock(block, way) : at, way, height: height + reach };
  if (reach > 4) return { kind: 'strap', at, way, height: reach + 14 };
  return { kind: 'pin', at, way, height: stage.roles.isRigid(point.name) ? height : EYE_HEIGHT };
}

function place(stage: Stage, support: Varied<Support>): Placed[] {
  const { type, at, normal } = support.actual;
  const ways = type === 'roller' ? [opposite(normal), normal] : [DOWN, UP, LEFT, RIGHT];
  const best = least(
    ways.map((way) => bracketFor(stage, support.actual, way)),
    (bracket) => {
      const clutter = sum(groundMarks(footingOf(bracket), bracket.way), (mark) => stage.sheet.clutter.cost(mark));
      return reluctance(stage, at, bracket.way) + clutter + bracket.height / 10;
    },
  );
  return best ? [{ ...best, support }] : [];
}

const levelOf = ({ at, way, height }: Bracket): number => dot(at, way) + height;
const wallOf = (row: readonly Bracket[]): Segment => {
  const way = row[0]?.way ?? DOWN;
  const ends = row.flatMap(footingOf).sort((a, b) => cross(way, a) - cross(way, b));
  return [ends[0] ?? ORIGIN, ends.at(-1) ?? ORIGIN];
};

/** The same brackets, lengthened to reach one wall. */
function levelled(row: readonly Placed[]): Placed[] {
  const level = Math.max(...row.map(levelOf));
  return row.map((bracket) => ({ ...bracket, height: bracket.height + level - levelOf(bracket) }));
}

/** Sorts brackets into rows that share a wall or a ceiling. Piers on a floor stay apart unless they nearly touch. */
function rowsOf(stage: Stage, brackets: readonly Placed[]): Placed[][] {
  const rows: Placed[][] = [];
  for (const next of brackets.toSorted((a, b) => cross(a.way, a.at) - cross(b.way, b.at))) {
    const index = rows.findIndex((row) => {
      const last = row.at(-1);
      if (!last || dot(last.way, next.way) < 0.9999) return false;
      const joined = levelled([...row, next]);
      const canStretch = joined.every(({ support, height }, order) => {
        const own = [...row, next][order]?.height ?? 0;
        return height - own < (isFramed(stage, support.actual.at) ? 6 : 90);
      });
      const isNear = cross(next.way, minus(next.at, last.at)) < (next.way.y < 0 ? 70 : 700);
      return canStretch && isNear && trespass(stage.sheet, wallOf(joined)) === 0;
    });
    if (index < 0) rows.push([next]);
    else rows[index] = levelled([...(rows[index] ?? []), next]);
  }
  return rows;
}

function drawFixed(stage: Stage, { at: point }: Support): void {
  const [at, leaving] = [placeOf(stage, point), linesAt(stage, point)];
  const crowding = (side: Vector): number => sum(leaving, (line) => dot(line, side) + Math.abs(dot(line, side)) / 4);
  const way = least([DOWN, LEFT, RIGHT, UP], crowding) ?? DOWN;
  const wall = groundMarks([step(at, leftOf(way), -28), step(at, leftOf(way), 28)], way);
  // In front of the bar, whose round end it hides.
  stage.sheet.draw(...wall.map((mark) => ({ ...mark, ink: { ...mark.ink, layer: 'fitting' as const } })));
}

function drawMounted(stage: Stage, point: Point, { foot, isStanding }: Mount): void {
  const at = placeOf(stage, point);
  const kind = stage.roles.hasPulley(point.name) ? 'strap' : 'pin';
  const post: Bracket = { kind, at, way: towards(at, foot), height: distance(at, foot) };
  stage.sheet.draw(...(isStanding ? bracketMarks(post) : armMarks(at, foot)));
}

/** Draws the supports, and returns the surfaces that the rollers run on. */
export function drawSupports(stage: Stage, mounts: ReadonlyMap<string, Mount> = new Map()): Track[] {
  const { sheet, roles, layouts } = stage;
  const rods: Track[] = [];
  const brackets = itemsOf(each(layouts, ({ supports }) => supports)).flatMap((support) => {
    const { type, at } = support.actual;
    const mount = type === 'roller' ? undefined : mounts.get(at.name);
    if (roles.isFixedDrum(at.name)) return [];
    if (mount) drawMounted(stage, at, mount);
    else if (isCollar(stage, support.actual))
      rods.push({ normal: each(support, ({ normal }) => normal), stretch: drawCollar(stage, support.actual) });
    else if (support.actual.clamps !== undefined) drawFixed(stage, support.actual);
    else return place(stage, support);
    return [];
  });
  const rows = rowsOf(stage, brackets);
  for (const row of rows) sheet.draw(...row.flatMap(bracketMarks), ...groundMarks(wallOf(row), row[0]?.way ?? DOWN));
  const tracks = rows
    .flat()
    .filter(({ kind }) => kind === 'roller')
    .map((roller) => ({ normal: each(roller.support, ({ normal }) => normal), stretch: footingOf(roller) }));
  return [...rods, ...tracks];
}

/** The surface under a roller, or the rod through a collar. */
export interface Track {
  readonly normal: Varied<Vector>;
  readonly stretch: Segment;
}
