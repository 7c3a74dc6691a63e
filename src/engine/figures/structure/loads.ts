import type { Vector } from '../../mechanics/numerics/plane.js';
import type { CoupleLoad, ForceLoad, Load } from '../../mechanics/structure/layout/types.js';
import { message } from '../../messages/message.js';
import { FORCE, MOMENT } from '../../quantities/dimension.js';
import { directionInWords, markDirection } from '../annotations/directions.js';
import { drawCouple, drawForce } from '../annotations/forces.js';
import { each, isOf, itemsOf, type Varied } from '../givens/varied.js';
import { between, centerOf, DOWN, frameAt, least, meanOf, opposite, RIGHT, step } from '../page/geometry.js';
import { COLOURS, filled } from '../page/inks.js';
import { labelAt, lettering, line, polygon } from '../page/marks.js';
import { edgeOfBlock, HALF_BEAM } from './blocks.js';
import { ROPE } from './cables.js';
import { drawDistributed } from './distributed.js';
import { extentOfShape } from './shapes.js';
import { writeMass, writeSize } from './sizes.js';
import { surfaceFor } from './slopes.js';
import { placeOf, radiusOf, wheelAt, type Stage } from './stage.js';

/** Where an arrow at a point starts: clear of its pin, or at the side of its block or beam. */
export function startAt(stage: Stage, name: string, at: Vector): (outward: Vector) => Vector {
  const block = stage.blocks.get(name);
  if (block) return (outward) => step(edgeOfBlock(block, outward), outward, 1.5);
  const isOnBar = stage.roles.bodiesAt(name).some((body) => stage.shapes.get(body.name)?.kind === 'bars');
  const gap =
    isOnBar && !stage.roles.isCentreOfGravity(name)
      ? HALF_BEAM + 1
      : stage.roles.isJoint(name) && !stage.roles.isLoose(name)
        ? 5
        : 0;
  return (outward) => step(at, outward, gap);
}

/** A weight on a cable, a ring or a pulley is drawn as the thing that hangs there. */
function hangs({ roles }: Stage, { at: { name } }: ForceLoad): boolean {
  const bodies = roles.bodiesAt(name);
  if (bodies.length > 0) return bodies.every((body) => roles.isYoke(body));
  return !roles.isRigid(name) && !roles.isBlock(name) && !roles.isSupported(name);
}

function drawHanging(stage: Stage, { at: point }: ForceLoad, text: string): void {
  const [at, words] = [placeOf(stage, point), lettering(text)];
  const [half, height] = [Math.max(21, words.width / 2 + 6), 36];
  const shortest = stage.roles.isLoose(point.name) ? 0 : wheelAt(stage, point.name) + 26;
  const options = [0, 20, 45, 70, 100, 140].map((more) => {
    const top = step(at, DOWN, shortest + more);
    const place = frameAt(top, RIGHT);
    const weight = polygon(
      [place(-half, 0), place(half, 0), place(half, -height), place(-half, -height)],
      filled(COLOURS.wood, 'wheel', 1.4),
    );
    return { marks: [labelAt(words, place(0, -height / 2)), line([at, top], ROPE), weight], cost: more };
  });
  stage.sheet.choose(options);
}

function drawWeight(stage: Stage, load: ForceLoad, text: string): boolean {
  const block = stage.blocks.get(load.at.name);
  if (block) {
    const words = lettering(text);
    const middle = meanOf(block.corners);
    const places = [block.center, middle, ...block.corners.map((corner) => between(middle, corner, 0.4))];
    const inside = places.flatMap((place, order) =>
      [-8, 0].map((drop) => ({
        marks: [labelAt(words, { x: place.x, y: place.y + drop })],
        cost: 2 * order + (stage.blocks.size > 1 ? drop : -drop) / 8 + 1,
      })),
    );
    stage.sheet.label(words, between(block.center, block.corners[0] ?? middle, 0.6), {}, inside);
  } else if (hangs(stage, load)) drawHanging(stage, load, text);
  else return false;
  return true;
}

function drawPointLoad(stage: Stage, load: Varied<ForceLoad>, isFirstWeight: boolean): void {
  const { sheet, roles, givens } = stage;
  const { at, formula, written } = load.actual;
  const mass = written === 'weight' ? writeMass(stage, formula) : undefined;
  const { text, sense } = mass
    ? { text: mass, sense: 1 }
    : writeSize(
        stage,
        each(load, ({ size }) => size),
        formula,
        FORCE,
      );
  if (sense === 0) return;
  const direction = each(load, (own) => (sense < 0 ? opposite(own.direction) : own.direction));
  const surface = surfaceFor(stage, at.name, direction.actual);
  const isWeight = written === 'weight' && sense > 0;
  sheet.say(isWeight ? 'figure.weight' : 'figure.force', {
    size: text,
    point: at.name,
    way: directionInWords(direction, givens, surface),
  });
  if (isWeight && isFirstWeight && drawWeight(stage, load.actual, text)) return;
  const isOnBeam =
    roles.bodiesAt(at.name).some(({ name }) => stage.shapes.get(name)?.kind === 'bars') &&
    !roles.isCentreOfGravity(at.name);
  const pushing =
    roles.isLoose(at.name) || roles.isCentreOfGravity(at.name) ? 500 : isOnBeam || roles.isBlock(at.name) ? -6 : 4;
  const startOf = startAt(stage, at.name, placeOf(stage, at));
  const { shaft, pulls } = drawForce(sheet, {
    direction: direction.actual,
    text: mass ? `(${mass})$g$` : text,
    colour: COLOURS.load,
    startOf,
    pushing,
  });
  markDirection(stage, pulls ? direction : each(direction, opposite), shaft, { surface, clearance: 1 });
}

/** On the face of a wheel that is large and clear, and otherwise round it. */
const arrowRadius = (wheel: number, isClear: boolean): number => (isClear && wheel > 60 ? 0.42 * wheel : wheel + 13);

/** Where a couple on a body or a pulley is drawn: the centre of its arrow, and the radius. */
function seatOf(stage: Stage, on: string): { center: Vector; radius: number } {
  const { layout, shapes } = stage;
  const shape = shapes.get(on);
  const wheels = layout.pulleys.filter(({ name, fixedTo }) => (shape ? fixedTo === on : name === on));
  const wheel = !shape || extentOfShape(shape).length === 0 ? least(wheels, ({ radius }) => -radius) : undefined;
  if (wheel)
    return { center: placeOf(stage, wheel.at), radius: arrowRadius(radiusOf(stage, wheel), wheels.length === 1) };
  if (shape?.kind === 'round') return { center: shape.center, radius: arrowRadius(shape.radius, true) };
  if (shape?.kind !== 'bars') return { center: centerOf(shape ? extentOfShape(shape) : []), radius: 22 };
  const points = [...layout.points.values()].map((point) => placeOf(stage, point));
  const spots = shape.bars.flatMap((bar) => [0.5, 0.35, 0.65, 0.2, 0.8].map((share) => between(...bar, share)));
  const crowding = (spot: Vector): number =>
    -Math.min(50, ...points.map((point) => Math.hypot(point.x - spot.x, point.y - spot.y)));
  return { center: least(spots, crowding) ?? { x: 0, y: 0 }, radius: 22 };
}

function drawCoupleLoad(stage: Stage, load: Varied<CoupleLoad>): void {
  const { on, formula } = load.actual;
  const { text, sense } = writeSize(
    stage,
    each(load, ({ size }) => size),
    formula,
    MOMENT,
  );
  if (sense === 0) return;
  const { center, radius } = seatOf(stage, on);
  drawCouple(stage.sheet, center, radius, sense, text, COLOURS.load);
  stage.sheet.say('figure.couple', {
    size: text,
    on,
    sense: message(sense > 0 ? 'figure.counterClockwise' : 'figure.clockwise'),
  });
}

const isWeightAt = (load: Load, name: string): boolean =>
  load.kind === 'force' && load.written === 'weight' && load.at.name === name;

export function drawLoads(stage: Stage): void {
  const loads = itemsOf(each(stage.layouts, (layout) => layout.loads));
  // Those that have no choice of place go first.
  drawDistributed(
    stage,
    loads.filter((load) => isOf(load, (own) => own.kind === 'distributed')),
  );
  const forces = loads.filter((load) => isOf(load, (own) => own.kind === 'force'));
  for (const load of forces.toSorted(
    (a, b) => Number(b.actual.written === 'weight') - Number(a.actual.written === 'weight'),
  )) {
    drawPointLoad(
      stage,
      load,
      stage.layout.loads.find((other) => isWeightAt(other, load.actual.at.name)) === load.actual,
    );
  }
  for (const load of loads) if (isOf(load, (own) => own.kind === 'couple')) drawCoupleLoad(stage, load);
}
