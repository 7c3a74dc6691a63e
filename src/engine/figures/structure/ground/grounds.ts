import { dot, times } from '../../../mechanics/numerics/plane.js';
import type { Contact } from '../../../mechanics/structure/layout/types.js';
import { DOWN, frameAt, isOblique, LEFT, opposite, RIGHT, step, UP, type Segment } from '../../page/geometry.js';
import { COLOURS, OUTLINE, type Ink } from '../../page/inks.js';
import { line, polygon, type Mark } from '../../page/marks.js';
import { convexHull } from '../../page/polygons.js';
import type { Stage } from '../stage.js';
import { BRACKET } from './brackets.js';
import { groundMarks } from './hatching.js';
import { mountOnSurfaces, type Mount } from './mounts.js';
import {
  areSides,
  heightOver,
  joinSurfaces,
  placeOn,
  pointOn,
  stopShortOfBlocks,
  surfacesOf,
  type Surface,
} from './surfaces.js';
import { contactsOf, isOnEdge, touchOf } from './touches.js';

const SOLID: Ink = { layer: 'ground', fill: COLOURS.ground, weight: 0 };
const EDGE: Ink = { ...OUTLINE, layer: 'mount' };
/** How far down the side of a table or a wall is drawn, if there is no floor for it to reach. */
const DROP = 56;
const TALLEST_STEP = 340;

export interface Grounds {
  readonly surfaces: readonly Surface[];
  readonly mounts: ReadonlyMap<string, Mount>;
}

export const risingOrder = ([a, b]: Segment): Segment => (a.y <= b.y ? [a, b] : [b, a]);
export const isRamp = ({ tangent, normal }: Surface): boolean => isOblique(tangent) && normal.y > 0;
export const stretchOf = (surface: Surface): Segment =>
  risingOrder([pointOn(surface, surface.ends[0]), pointOn(surface, surface.ends[1])]);

/** The level that a ramp stands on. Two that meet in a ridge are one hill. */
export function baseOfRamp(ramp: Surface): number {
  const others = ramp.brinks.filter((brink) => typeof brink === 'object');
  return Math.min(...[ramp, ...others].map((surface) => stretchOf(surface)[0].y));
}

const isOnHill = ({ brinks }: Surface): boolean => brinks.some((brink) => typeof brink === 'object');

/** A ramp, or one side of a hill, as a solid that stands on the floor. */
function rampMarks(ramp: Surface): Mark[] {
  const [left, right] = ([0, 1] as const).map((end) => {
    const top = pointOn(ramp, ramp.ends[end]);
    return { top, bottom: { x: top.x, y: baseOfRamp(ramp) }, isRidge: typeof ramp.brinks[end] === 'object' };
  });
  if (!left || !right) return [];
  const outline = [
    ...(left.isRidge ? [] : [left.bottom]),
    left.top,
    right.top,
    ...(right.isRidge ? [] : [right.bottom]),
  ];
  return [
    polygon([left.bottom, left.top, right.top, right.bottom], { ...SOLID, stroke: COLOURS.ground, width: 0.6 }),
    line(outline, EDGE),
    ...groundMarks([left.bottom, right.bottom], DOWN),
  ];
}

function flatMarks(surface: Surface): Mark[] {
  const sides = ([0, 1] as const).flatMap((end) => {
    const brink = pointOn(surface, surface.ends[end]);
    const inward = times(surface.tangent, end === 0 ? 1 : -1);
    return surface.brinks[end] === 'edge' ? groundMarks([brink, step(brink, DOWN, DROP)], inward) : [];
  });
  return [...groundMarks(stretchOf(surface), opposite(surface.normal)), ...sides];
}

/** A step or the top of a wall, which stands on any floor below it; or, square to the body, a knife edge. */
function edgeMarks(stage: Stage, contact: Contact, surfaces: readonly Surface[]): Mark[] {
  const [{ normal }, [touch]] = [contact, touchOf(stage, contact)];
  if (!isOblique(normal) || normal.y < 0) {
    const place = frameAt(touch, opposite(normal));
    const knife = polygon([touch, place(15, 10), place(15, -10)], BRACKET);
    return [knife, ...groundMarks([place(15, -20), place(15, 20)], opposite(normal))];
  }
  const behind = normal.x < 0 ? RIGHT : LEFT;
  const floor = surfaces.find((surface) => {
    const height = heightOver(surface, touch);
    return dot(surface.normal, UP) > 0.9999 && height > 0 && height < TALLEST_STEP;
  });
  if (floor) floor.ends[placeOn(floor, touch) > floor.touched[1] ? 1 : 0] = placeOn(floor, touch);
  const foot = step(touch, DOWN, floor ? heightOver(floor, touch) : DROP);
  return [...groundMarks([touch, step(touch, behind, 70)], DOWN), ...groundMarks([touch, foot], behind)];
}

/** Fills in between two surfaces that stand back to back. */
function postMarks(surfaces: readonly Surface[]): Mark[] {
  return surfaces.flatMap((a, index) =>
    surfaces
      .slice(0, index)
      .filter((b) => areSides(a, b) && heightOver(a, b.origin) < 0)
      .map((b) => polygon(convexHull([...stretchOf(a), ...stretchOf(b)]), SOLID)),
  );
}

/** Draws the fixed surfaces and edges. */
export function drawGrounds(stage: Stage): Grounds {
  const fixed = contactsOf(stage).filter(({ actual }) => !actual.against);
  const edges = fixed.filter((contact) => isOnEdge(stage, contact));
  const surfaces = surfacesOf(
    stage,
    fixed.filter((contact) => !edges.includes(contact)),
  );
  const mounts = mountOnSurfaces(stage, surfaces);
  joinSurfaces(surfaces);
  for (const { actual } of edges) stage.sheet.draw(...edgeMarks(stage, actual, surfaces));
  for (const surface of surfaces) {
    stopShortOfBlocks(stage, surface);
    stage.sheet.draw(...(isRamp(surface) || isOnHill(surface) ? rampMarks(surface) : flatMarks(surface)));
  }
  stage.sheet.draw(...postMarks(surfaces));
  return { surfaces, mounts };
}
