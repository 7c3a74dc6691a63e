import { boundsOf, distance, dot, type Vector } from '../../mechanics/numerics/plane.js';
import type { Layout, Stop } from '../../mechanics/structure/layout/types.js';
import { message } from '../../messages/message.js';
import type { Instance } from '../../problems/variants/instance.js';
import { drawCouple } from '../annotations/forces.js';
import { contextOf } from '../drawing.js';
import type { Figure } from '../figure.js';
import { constant } from '../givens/varied.js';
import { between, meanOf, unit } from '../page/geometry.js';
import { COLOURS } from '../page/inks.js';
import { fitView, type View } from '../page/view.js';
import { drawParts, pinMark, type Parts } from '../structure/bodies/parts.js';
import { extentOfShape, pointsOfBody, type Shape } from '../structure/bodies/shapes.js';
import { shapeYokes } from '../structure/bodies/yokes.js';
import { drawCable } from '../structure/cables/cables.js';
import { settleCables } from '../structure/cables/settle.js';
import { seatOfCouple } from '../structure/loads/couples.js';
import { roomForMembers } from '../structure/scale.js';
import { placeOf, radiusOf, stageOf, type Stage } from '../structure/stage.js';
import { namePoint } from '../structure/words/names.js';
import { finish } from './bare-body.js';
import { drawArrow, labelArrow } from './free-body-arrows.js';
import { markAngleOf, markArms, markCentre } from './free-body-notes.js';
import { Seats, type Cause } from './free-body-seats.js';

export interface AppliedForce {
  readonly at: Vector;
  readonly direction: Vector;
  readonly label: string;
  /** What exerts it, which decides its colour and where its arrow sits. */
  readonly cause: Cause;
  /** The axis, or the slope, from which the equations measure its angle; x by default. */
  readonly angleFrom?: Vector;
  /** What to write in place of that angle's value. */
  readonly angleLabel?: string;
}

export interface AppliedCouple {
  readonly at: Vector;
  /** 1 is counter-clockwise. */
  readonly sense: 1 | -1;
  readonly label: string;
  readonly cause: Cause;
}

/** A point that moments are taken about. It may lie off the free body. */
export interface MomentCentre {
  readonly at: Vector;
  readonly label: string;
}

/** What is isolated, by name, and what acts on it. */
export interface FreeBody {
  readonly layout: Layout;
  readonly points?: readonly string[];
  readonly members?: readonly string[];
  readonly bodies?: readonly string[];
  readonly pulleys?: readonly string[];
  readonly forces: readonly AppliedForce[];
  readonly couples?: readonly AppliedCouple[];
  readonly centres?: readonly MomentCentre[];
}

const ROOM = { width: 340, height: 210 };
const LUMP_ROOM = { width: 190, height: 170 };
/** For a stepped drum, or a wheel with a couple on its face. */
const DRUM_ROOM = { width: 150, height: 150 };
const WHEEL_ROOM = { width: 76, height: 76 };
/** A centre of moments is left out if it is farther from the free body than so many times its size. */
const FARTHEST_CENTRE = 2.5;
/** Those with the least choice of place are drawn first. */
const ORDER: readonly Cause['kind'][] = ['member', 'tension', 'normal', 'friction', 'reaction', 'pin'];

const colourOf = ({ cause }: AppliedForce | AppliedCouple): string =>
  ['force', 'couple', 'distributed'].includes(cause.kind) ? COLOURS.load : COLOURS.reaction;

function partsOf({ layout, points = [], members = [], bodies = [], pulleys = [] }: FreeBody): Parts {
  const own = {
    members: layout.members.filter(({ name }) => members.includes(name)),
    bodies: layout.bodies.filter(({ name }) => bodies.includes(name)),
    pulleys: layout.pulleys.filter(({ name, fixedTo = '' }) => pulleys.includes(name) || bodies.includes(fixedTo)),
  };
  const held = [
    ...own.members.flatMap(({ from, to }) => [from, to]),
    ...own.bodies.flatMap((body) => body.points),
    ...own.pulleys.map(({ at }) => at),
  ];
  const names = new Set([...points, ...held.map(({ name }) => name)]);
  return { ...own, points: new Map([...layout.points].filter(([name]) => names.has(name))) };
}

function centresInReach({ centres = [], layout }: FreeBody, parts: Parts): MomentCentre[] {
  const { min, max } = boundsOf([
    ...parts.points.values(),
    ...parts.bodies.flatMap((body) => pointsOfBody(layout, body)),
  ]);
  return centres.filter(({ at }) => distance(at, between(min, max)) <= FARTHEST_CENTRE * distance(min, max));
}

function viewOfParts(
  parts: Parts,
  shapes: ReadonlyMap<string, Shape>,
  centres: readonly MomentCentre[],
  hasCouple: boolean,
): View {
  const wheels = parts.pulleys.map(({ at, radius }): Shape => ({ kind: 'round', center: at, radius }));
  const bodies = parts.bodies.flatMap(({ name }) => shapes.get(name) ?? []);
  const extent = [
    ...parts.points.values(),
    ...[...wheels, ...bodies].flatMap(extentOfShape),
    ...centres.map(({ at }) => at),
  ];
  const isSolid = bodies.length === 1 && bodies[0]?.kind !== 'bars' && parts.members.length === 0;
  const isDrum = parts.points.size === 1 && parts.pulleys.length > (hasCouple ? 0 : 1);
  if (isDrum && !isSolid) return fitView(extent, { room: DRUM_ROOM });
  if (isSolid) return fitView(extent, { room: LUMP_ROOM });
  return fitView(extent, { room: parts.points.size === 1 ? WHEEL_ROOM : roomForMembers(parts, ROOM, 66) });
}

export function freeBodyFigure(instance: Instance, locale: string, free: FreeBody): Figure {
  const parts = partsOf(free);
  const centres = centresInReach(free, parts);
  const stage = stageOf(contextOf(instance, locale), constant(free.layout), (shapes) =>
    viewOfParts(parts, shapes, centres, Boolean(free.couples?.length)),
  );
  const { sheet, roles, layout } = stage;
  const isDrawn = (name: string): boolean => !roles.isBlock(name) || (free.points?.includes(name) ?? false);
  const drawn = { ...parts, points: new Map([...parts.points].filter(([name]) => isDrawn(name))) };
  settleCables(stage, new Set(parts.points.keys()));
  shapeYokes(stage);
  drawParts(stage, drawn);
  const holds = (stop: Stop): boolean =>
    stop.kind === 'tie' ? drawn.points.has(stop.at.name) : parts.pulleys.includes(stop.pulley);
  for (const cable of layout.cables) drawCable(stage, cable, holds);
  for (const point of parts.points.values()) if (roles.isLoose(point.name)) sheet.draw(pinMark(placeOf(stage, point)));
  sheet.say('figure.freeBody', { parts: [...(free.bodies ?? []), ...(free.pulleys ?? []), ...(free.points ?? [])] });

  const seats = new Seats(stage, drawn);
  const turnOf = ({ cause }: AppliedForce): number =>
    ORDER.includes(cause.kind) ? ORDER.indexOf(cause.kind) : ORDER.length;
  const arrows = combined(free.forces)
    .toSorted((a, b) => turnOf(a) - turnOf(b))
    .map((force) => drawArrow(sheet, force, colourOf(force), seats.of({ ...force, direction: unit(force.direction) })));
  // Labels come after every arrow, since most arrows have no choice of place.
  for (const own of arrows) labelArrow(stage, own, colourOf(own.force));
  for (const couple of free.couples ?? []) drawAppliedCouple(stage, couple);
  for (const own of arrows) if (own.force.cause.kind !== 'friction') markAngleOf(stage, own, arrows);
  const middle = meanOf([...parts.points.values()].map((point) => placeOf(stage, point)));
  for (const point of parts.points.values()) namePoint(stage, point, middle, parts.pulleys);
  for (const centre of centres) markCentre(stage, parts, centre, arrows);
  if (free.centres?.length) markArms(stage, parts);
  return finish(sheet, 'figure.title.freeBody');
}

/** Loads at one point and in one direction share an arrow: `Q + 20 N`. */
function combined(forces: readonly AppliedForce[]): AppliedForce[] {
  const kept: AppliedForce[] = [];
  for (const force of forces) {
    const index = kept.findIndex(
      ({ direction, cause }) =>
        cause.kind === 'force' &&
        force.cause.kind === 'force' &&
        cause.at === force.cause.at &&
        dot(unit(direction), unit(force.direction)) > 0.9999,
    );
    const same = kept[index];
    if (same) kept[index] = { ...same, label: `${same.label} + ${force.label}` };
    else kept.push(force);
  }
  return kept;
}

function drawAppliedCouple(stage: Stage, couple: AppliedCouple): void {
  const { at, sense, label, cause } = couple;
  const wheel = Math.max(
    9,
    ...stage.layout.pulleys.map((own) => (distance(own.at, at) === 0 ? radiusOf(stage, own) : 0)),
  );
  const { center, radius } =
    cause.kind === 'couple' ? seatOfCouple(stage, cause.on) : { center: stage.view.at(at), radius: wheel + 13 };
  drawCouple(stage.sheet, center, radius, sense, label, colourOf(couple));
  stage.sheet.say('figure.acts', { label, way: message(sense > 0 ? 'figure.counterClockwise' : 'figure.clockwise') });
}
