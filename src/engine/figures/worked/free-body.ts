import { distance, type Vector } from '../../mechanics/numerics/plane.js';
import type { Layout, Point } from '../../mechanics/structure/layout/types.js';
import { message } from '../../messages/message.js';
import type { Instance } from '../../problems/variants/instance.js';
import { directionInWords, markDirection } from '../annotations/directions.js';
import { drawCouple, drawForce } from '../annotations/forces.js';
import { contextOf } from '../drawing.js';
import type { Figure } from '../figure.js';
import { constant } from '../givens/varied.js';
import { areParallel, meanOf, opposite, step, unit } from '../page/geometry.js';
import { COLOURS } from '../page/inks.js';
import { fitView } from '../page/view.js';
import { drawParts, pinMark, type Parts } from '../structure/bodies/parts.js';
import { extentOfShape, pointsOfBody, type Shape } from '../structure/bodies/shapes.js';
import { startAt } from '../structure/loads/loads.js';
import { placeOf, radiusOf, stageOf, type Stage } from '../structure/stage.js';
import { namePoint } from '../structure/words/names.js';
import { finish } from './bare-body.js';

/** A `pull`, as of a member or a cable, leaves its point; the others push or pull as there is room. */
type Role = 'load' | 'reaction' | 'pull';

export interface AppliedForce {
  readonly at: Vector;
  readonly direction: Vector;
  readonly label: string;
  readonly role?: Role;
}

export interface AppliedCouple {
  readonly at: Vector;
  /** 1 is counter-clockwise. */
  readonly sense: 1 | -1;
  readonly label: string;
  readonly role?: Role;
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
}

const ROOM = { width: 340, height: 200 };
const WHEEL_ROOM = { width: 90, height: 90 };

const colourOf = (role: Role | undefined): string =>
  role === undefined || role === 'load' ? COLOURS.load : COLOURS.reaction;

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

export function freeBodyFigure(instance: Instance, locale: string, free: FreeBody): Figure {
  const parts = partsOf(free);
  const stage = stageOf(contextOf(instance, locale), constant(free.layout), (shapes) => {
    const wheels = parts.pulleys.map(({ at, radius }): Shape => ({ kind: 'round', center: at, radius }));
    const bodies = parts.bodies.flatMap(({ name }) => shapes.get(name) ?? []);
    const isOneSpot = parts.points.size === 1 && bodies.every((shape) => shape.kind === 'bars');
    return fitView([...parts.points.values(), ...[...wheels, ...bodies].flatMap(extentOfShape)], {
      room: isOneSpot ? WHEEL_ROOM : ROOM,
    });
  });
  const { sheet, roles } = stage;
  drawParts(stage, {
    ...parts,
    points: new Map([...parts.points].filter(([name]) => !roles.isBlock(name) || free.points?.includes(name))),
  });
  for (const point of parts.points.values()) if (roles.isLoose(point.name)) sheet.draw(pinMark(placeOf(stage, point)));
  sheet.say('figure.freeBody', { parts: [...(free.bodies ?? []), ...(free.pulleys ?? []), ...(free.points ?? [])] });

  // Pulls have only one place, so they go first. Angles go last, and fit in between.
  const forces = free.forces.toSorted((a, b) => Number(b.role === 'pull') - Number(a.role === 'pull'));
  const angles = forces.map((force) => drawApplied(stage, parts, force));
  for (const { at, sense, label, role } of free.couples ?? []) {
    const wheels = parts.pulleys
      .filter((pulley) => distance(pulley.at, at) === 0)
      .map((pulley) => radiusOf(stage, pulley));
    drawCouple(sheet, stage.view.at(at), Math.max(9, ...wheels) + 13, sense, label, colourOf(role));
    sheet.say('figure.acts', { label, way: message(sense > 0 ? 'figure.counterClockwise' : 'figure.clockwise') });
  }
  for (const markAngle of angles) markAngle();
  const middle = meanOf([...parts.points.values()].map((point) => placeOf(stage, point)));
  for (const point of parts.points.values()) namePoint(stage, point, middle);
  return finish(sheet, 'figure.title.freeBody');
}

/** Draws a force, and returns what marks its direction. */
function drawApplied(stage: Stage, parts: Parts, { at, direction: along, label, role }: AppliedForce): () => void {
  const { sheet, view, layout, givens } = stage;
  const direction = unit(along);
  const isHere = (point: Point): boolean => distance(point, at) <= 1e-9 * layout.extent;
  const point = [...parts.points.values(), ...parts.bodies.flatMap((body) => pointsOfBody(layout, body))].find(isHere);
  const ideal = role === 'pull' ? parts.pulleys.find((pulley) => pulley.radius === 0 && isHere(pulley.at)) : undefined;
  const lone =
    parts.points.size === 1 && parts.pulleys.length + parts.bodies.length === 0
      ? [...parts.points.values()][0]
      : undefined;
  const owner = point ?? lone;
  const start = owner ? startAt(stage, owner.name, placeOf(stage, owner)) : () => view.at(at);
  const touching = layout.contacts.find(
    (contact) =>
      owner && [contact.on.name, contact.against?.name].includes(owner.name) && areParallel(contact.tangent, direction),
  );
  const block = owner && stage.blocks.get(owner.name);
  const isFriction = block && touching && role === 'reaction';
  const startOf = (outward: Vector): Vector => {
    if (ideal) return step(view.at(at), outward, radiusOf(stage, ideal));
    if (!isFriction) return start(outward);
    // Friction acts along the face, so it is drawn there and not through the centre.
    return step(start(touching.on.name === owner.name ? opposite(touching.normal) : touching.normal), outward, 8);
  };
  const pushing = role === 'pull' || isFriction ? 1500 : 2;
  const { shaft, pulls } = drawForce(sheet, { direction, text: label, colour: colourOf(role), startOf, pushing });
  sheet.say('figure.acts', { label, way: directionInWords(constant(direction), givens) });
  return () => {
    if (!isFriction) markDirection(stage, constant(pulls ? direction : opposite(direction)), shaft, { clearance: 1 });
  };
}
