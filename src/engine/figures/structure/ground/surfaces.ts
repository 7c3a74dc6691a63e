import { dot, minus, type Vector } from '../../../mechanics/numerics/plane.js';
import { steps } from '../../../mechanics/numerics/sums.js';
import type { Contact, Side } from '../../../mechanics/structure/layout/types.js';
import type { Varied } from '../../givens/varied.js';
import { areParallel, clamp, isOblique, meeting, step } from '../../page/geometry.js';
import { encloses } from '../../page/polygons.js';
import type { Stage } from '../stage.js';
import { touchOf } from './touches.js';

/** A stretch of fixed surface: `origin` + `tangent` × a number between its two `ends`. */
export interface Surface {
  readonly contact: Varied<Contact>;
  readonly origin: Vector;
  readonly tangent: Vector;
  readonly normal: Vector;
  /** What touches it, and between which two numbers. */
  readonly carries: Side[];
  readonly touched: [number, number];
  readonly ends: [number, number];
  /** What is at each end, unless it just stops: the brink of a table or ramp, or a ridge with another surface. */
  readonly brinks: [Brink?, Brink?];
}

export type Brink = 'edge' | Surface;

const MARGIN = 42;
/** A slope runs on downhill to leave room for its angle, and a gentle one runs farther. */
const footOf = ({ y }: Vector): number => clamp(20 / Math.abs(y), 62, 125);
/** A floor and a wall are run on to meet if their corner is no farther than this from either. */
const FARTHEST_CORNER = 470;
const WIDEST_POST = 200;

export const pointOn = ({ origin, tangent }: Surface, place: number): Vector => step(origin, tangent, place);
export const placeOn = ({ origin, tangent }: Surface, point: Vector): number => dot(minus(point, origin), tangent);
export const heightOver = ({ origin, normal }: Surface, point: Vector): number => dot(minus(point, origin), normal);
export const crossingOf = (a: Surface, b: Surface): Vector =>
  pointOn(a, meeting(a.origin, a.tangent, b.origin, b.tangent));

/** Runs a surface on, if it does not already get that far. */
export function reachTo({ ends }: Pick<Surface, 'ends'>, ...places: number[]): void {
  [ends[0], ends[1]] = [Math.min(ends[0], ...places), Math.max(ends[1], ...places)];
}

function surfaceOf(stage: Stage, contact: Varied<Contact>): Surface {
  const { tangent, normal, on } = contact.actual;
  const [origin, end] = touchOf(stage, contact.actual);
  const shape = on.kind === 'body' ? stage.shapes.get(on.name) : undefined;
  const margin = shape?.kind === 'round' ? Math.max(MARGIN, shape.radius + 10) : MARGIN;
  const far = dot(minus(end, origin), tangent);
  const [low, high] = [Math.min(0, far), Math.max(0, far)];
  const beyond = (sense: number): number =>
    margin + (isOblique(tangent) && sense * tangent.y < 0 ? footOf(tangent) : 0);
  const ends: Surface['ends'] = [low - beyond(-1), high + beyond(1)];
  return { contact, origin, tangent, normal, carries: [on], touched: [low, high], ends, brinks: [] };
}

/** One surface for all the contacts that lie in one plane. */
export function surfacesOf(stage: Stage, contacts: readonly Varied<Contact>[]): Surface[] {
  const kept: Surface[] = [];
  for (const surface of contacts.map((contact) => surfaceOf(stage, contact))) {
    const same = kept.find(
      (other) => dot(other.normal, surface.normal) > 0.9999 && Math.abs(heightOver(other, surface.origin)) < 2,
    );
    if (!same) {
      kept.push(surface);
      continue;
    }
    const onSame = (place: number): number => placeOn(same, pointOn(surface, place));
    reachTo(same, ...surface.ends.map(onSame));
    reachTo({ ends: same.touched }, ...surface.touched.map(onSame));
    same.carries.push(...surface.carries);
  }
  return kept;
}

/** Ends two surfaces at the inside corner that they make, if they make one. */
function meetInCorner(a: Surface, b: Surface): void {
  const faceEachOther = heightOver(a, b.origin) > -1 && heightOver(b, a.origin) > -1;
  if (!faceEachOther || dot(a.normal, b.normal) < -0.8) return;
  const corner = crossingOf(a, b);
  const cuts = [a, b].map((own) => {
    const end = dot(own.tangent, (own === a ? b : a).normal) > 0 ? 0 : 1;
    const place = placeOn(own, corner);
    const past = (place - own.touched[end]) * (end === 0 ? -1 : 1);
    return { own, end, place, isFree: !own.brinks[end] && past > -1 && past < FARTHEST_CORNER } as const;
  });
  if (cuts.every(({ isFree }) => isFree)) for (const { own, end, place } of cuts) own.ends[end] = place;
}

/** Whether two surfaces are the sides of one post or one channel. */
export function areSides(a: Surface, b: Surface): boolean {
  const isShared = a.carries.some(({ name }) => b.carries.some((other) => other.name === name));
  return isShared && dot(a.normal, b.normal) < -0.9999 && Math.abs(heightOver(a, b.origin)) < WIDEST_POST;
}

function matchSides(a: Surface, b: Surface): void {
  if (!areSides(a, b)) return;
  reachTo(a, ...b.ends.map((place) => placeOn(a, pointOn(b, place))));
  reachTo(b, ...a.ends.map((place) => placeOn(b, pointOn(a, place))));
}

export function joinSurfaces(surfaces: readonly Surface[]): void {
  surfaces.forEach((a, index) => {
    for (const b of surfaces.slice(0, index)) (areParallel(a.tangent, b.tangent) ? matchSides : meetInCorner)(a, b);
  });
}

/** Stops a surface short of any block that would otherwise be sunk in it. */
export function stopShortOfBlocks({ blocks }: Stage, surface: Surface): void {
  const isInBlock = (place: number): boolean =>
    [...blocks.values()].some(({ corners }) => encloses([corners], step(pointOn(surface, place), surface.normal, -2)));
  for (const end of [0, 1] as const) {
    const [from, to] = [surface.touched[end], surface.ends[end]];
    const places = steps(from, to, Math.ceil(Math.abs(to - from) / 3) + 1);
    const sunk = places.findIndex(isInBlock);
    if (sunk >= 0) surface.ends[end] = places[Math.max(0, sunk - 3)] ?? from;
  }
}
