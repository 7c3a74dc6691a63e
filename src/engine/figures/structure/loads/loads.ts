import { dot, minus, times, type Vector } from '../../../mechanics/numerics/plane.js';
import type { ForceLoad, Point } from '../../../mechanics/structure/layout/types.js';
import { FORCE } from '../../../quantities/dimension.js';
import { directionInWords, markDirection } from '../../annotations/directions.js';
import { drawForce } from '../../annotations/forces.js';
import { each, isOf, itemsOf, type Varied } from '../../givens/varied.js';
import { areParallel, distanceToSegment, opposite, step } from '../../page/geometry.js';
import { COLOURS } from '../../page/inks.js';
import { encloses } from '../../page/polygons.js';
import { edgeOfBlock, HALF_BEAM } from '../bodies/blocks.js';
import { surfaceFor } from '../cables/legs.js';
import { includes } from '../roles.js';
import { linesAt, placeOf, type Stage } from '../stage.js';
import { drawCoupleLoad } from './couples.js';
import { drawDistributed } from './distributed.js';
import { writeMass, writeSize } from './sizes.js';
import { drawWeight } from './weights.js';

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

/** What it costs to draw an arrow where it cannot be right. */
const FORBIDDEN = 1500;
/** Outweighs any clutter. */
export const ALWAYS = 1e6;

/** What it costs to draw a force pushing on its point, over drawing it pulling. */
export function pushingCost(stage: Stage, point: Point, direction: Vector): number {
  const { layout, roles, shapes, view } = stage;
  const { name } = point;
  const [wish, thin] = [stage.options.actual.arrows?.[name], stage.blocks.get(name)?.thin];
  if (wish) return wish === 'pull' ? ALWAYS : -ALWAYS;
  if (roles.isLoose(name) || roles.isParticle(name)) return FORBIDDEN;
  // A wedge is driven, or drawn out, by its thick end.
  if (thin && Math.abs(dot(thin, direction)) > 0.7) return -FORBIDDEN * Math.sign(dot(thin, direction));
  const lines = linesAt(stage, point);
  const faces = layout.contacts.flatMap(({ on, against, at, normal }) => {
    if (on.name === name || (on.kind === 'body' && !against && includes(at, name))) return [opposite(normal)];
    return against?.name === name ? [normal] : [];
  });
  const bands = layout.loads.flatMap((load) =>
    load.kind === 'distributed' &&
    !areParallel(minus(load.to, load.from), load.direction) &&
    distanceToSegment(view.at(point), [view.at(load.from), view.at(load.to)]) < 0.5
      ? [opposite(load.direction)]
      : [],
  );
  const isBlocked = (way: Vector): number =>
    Number(faces.some((face) => dot(face, way) > 0.3) || [...lines, ...bands].some((line) => dot(line, way) > 0.995));
  const blocked = isBlocked(opposite(direction)) - isBlocked(direction);
  const isInBody = roles.bodiesAt(name).some((body) => shapes.get(body.name)?.kind !== 'bars');
  if (roles.isCentreOfGravity(name) && (isInBody || blocked >= 0)) return FORBIDDEN;
  if (blocked !== 0) return FORBIDDEN * blocked;
  if (roles.membersAt(name).length === 0) return roles.isRigid(name) || roles.isBlock(name) ? -6 : 4;
  // The loads on a truss stand outside it.
  const isInside = (sense: number): number =>
    Number(encloses([stage.hull], step(view.at(point), direction, 20 * sense)));
  return 4 + 40 * (isInside(-1) - isInside(1));
}

function drawPointLoad(stage: Stage, load: Varied<ForceLoad>): void {
  const { sheet, roles, givens } = stage;
  const { at, formula, written } = load.actual;
  const mass = written === 'weight' ? writeMass(stage, formula) : undefined;
  const size = each(load, (own) => own.size);
  const { text, sense } = mass ? { text: mass, sense: 1 } : writeSize(stage, size, formula, FORCE);
  if (sense === 0) return;
  const direction = each(load, (own) => times(own.direction, sense));
  const surface = surfaceFor(stage, at.name, direction.actual);
  const isWeight = written === 'weight' && sense > 0;
  const way = directionInWords(direction, givens, surface);
  sheet.say(mass ? 'figure.mass' : isWeight ? 'figure.weight' : 'figure.force', { size: text, point: at.name, way });
  if (isWeight && drawWeight(stage, load.actual, text, mass !== undefined)) return;
  const { shaft, pulls } = drawForce(sheet, {
    direction: direction.actual,
    text: mass ? `(${mass})$g$` : text,
    colour: COLOURS.load,
    startOf: startAt(stage, at.name, placeOf(stage, at)),
    pushing: pushingCost(stage, at, direction.actual),
  });
  // A pull on the end of a cable has the cable's direction, which is marked there.
  const isAlongCable =
    roles.isLoose(at.name) && roles.runsAt(at.name).every((run) => areParallel(run, direction.actual));
  if (!isAlongCable)
    markDirection(stage, pulls ? direction : each(direction, opposite), shaft, { surface, clearance: 1 });
}

export function drawLoads(stage: Stage): void {
  const loads = itemsOf(each(stage.layouts, (layout) => layout.loads));
  // Those that have no choice of place go first.
  drawDistributed(
    stage,
    loads.filter((load) => isOf(load, (own) => own.kind === 'distributed')),
  );
  const forces = loads.filter((load) => isOf(load, (own) => own.kind === 'force'));
  const isWeight = ({ actual }: Varied<ForceLoad>): number => Number(actual.written === 'weight');
  for (const load of forces.toSorted((a, b) => isWeight(b) - isWeight(a))) drawPointLoad(stage, load);
  for (const load of loads) if (isOf(load, (own) => own.kind === 'couple')) drawCoupleLoad(stage, load);
}
