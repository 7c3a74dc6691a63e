import { message } from '../../messages/message.js';
import { Refusal } from '../../messages/refusal.js';
import { roundToFigures } from '../../quantities/format.js';
import { isDrawn } from '../area/boundary.js';
import { misfit, partName } from '../geometry/misfit.js';
import { AXES, byAxis, commonBox, distance3, narrowest, type Box, type Vector3 } from '../numerics/space.js';
import { sum } from '../numerics/sums.js';
import { dimensionsOf } from './form.js';
import { contains, skinOf } from './occupancy.js';
import { densityOf, type SolidPart } from './parts.js';

/** Steps that spread any number of points evenly through a cube: powers of the root of x⁴ = x + 1. */
const STRIDES: Vector3 = { x: 0.8191725134, y: 0.6710436067, z: 0.5497004779 };
const POINTS_PER_PAIR = 64;
/** Bounds the work for a part with very many neighbours. */
const MOST_TESTS = 20_000;
/** Allows for a mass that is stated to two or three figures. */
const DENSITY_SLACK = 0.02;

/**
 * Refuses a hole that leaves the material, and parts or holes that fill the same space. It tests points just inside
 * each surface, and points spread through the space that two parts could share.
 */
export function checkSolids(parts: readonly SolidPart[]): void {
  for (const part of parts) {
    if (part.sign > 0 && !takesUpSpace(part)) continue;
    const neighbours = parts.filter((other) => canMeet(part, other));
    if (
      neighbours.some(isTabulated) ||
      neighbours.every((other) => part.sign > 0 && (other === part || other.sign < 0))
    )
      continue;
    for (const point of probesOf(part, neighbours)) {
      const here = neighbours.filter((other) => contains(other.form, point));
      const depth = sum(here, ({ sign }) => sign);
      const isUnsound = part.sign > 0 ? depth > 1 : depth < 0;
      if (isUnsound) throw misfit(parts, (other) => here.includes(other), [point.x, point.y, point.z]);
      if (part.sign < 0) checkDensity(part, here, parts);
    }
  }
}

/**
 * A hole takes out its own density, whatever it is cut from. It may be given less than the material's, to leave
 * something lighter; but more is impossible, and a default that differs is an oversight.
 */
function checkDensity(hole: SolidPart, here: readonly SolidPart[], parts: readonly SolidPart[]): void {
  const hosts = here.filter(({ sign, form }) => sign > 0 && dimensionsOf(form) === dimensionsOf(hole.form));
  const [host] = hosts;
  if (!host || hole.spec.mass !== undefined) return;
  const isOwn = 'density' in hole.spec && hole.spec.density !== undefined;
  // A density that varies is NaN, and passes.
  const misses = (other: SolidPart): boolean => {
    const excess = densityOf(hole) / densityOf(other) - 1;
    return (isOwn ? excess : Math.abs(excess)) > DENSITY_SLACK;
  };
  if (!hosts.every(misses)) return;
  const values = {
    hole: partName(hole, parts.indexOf(hole)),
    host: partName(host, parts.indexOf(host)),
    own: roundToFigures(densityOf(hole), 4),
    needed: roundToFigures(densityOf(host), 4),
  };
  throw new Refusal(message('solid.holeDensity', values), ['parts', parts.indexOf(hole)]);
}

/** A part whose mass is stated, like a disc on its shaft, has that mass wherever its neighbours are. So has a rod. */
function takesUpSpace({ spec, form }: SolidPart): boolean {
  return spec.mass === undefined && dimensionsOf(form) >= 2;
}

/** A section with a `given` part has no known outline. */
function isTabulated({ form }: SolidPart): boolean {
  return form.kind === 'extruded' && !form.section.parts.every(isDrawn);
}

/** Whether `other` counts at points of `part`. A thin hole may be cut from a thicker part. */
function canMeet(part: SolidPart, other: SolidPart): boolean {
  if (other === part) return true;
  const [own, others] = [dimensionsOf(part.form), dimensionsOf(other.form)];
  if (part.sign > 0 ? others !== own || (other.sign > 0 && !takesUpSpace(other)) : others < own) return false;
  if (isTabulated(other)) return true;
  const touch = 1e-9 * distance3(part.box.min, part.box.max);
  const { min, max } = commonBox(part.box, other.box);
  const isFlat = (axis: keyof Vector3): boolean => part.box.max[axis] - part.box.min[axis] <= touch;
  return AXES.every((axis) => max[axis] - min[axis] >= (isFlat(axis) ? -touch : touch));
}

function probesOf(part: SolidPart, neighbours: readonly SolidPart[]): Vector3[] {
  const most = Math.ceil(MOST_TESTS / neighbours.length);
  const shared = neighbours.map(({ box }) => commonBox(box, part.box)).filter((box) => narrowest(box) >= 0);
  const inner = shared.flatMap((box) => scatter(box, Math.min(POINTS_PER_PAIR, most / shared.length)));
  const probes = [...skinOf(part.form), ...inner.filter((point) => contains(part.form, point))];
  const stride = Math.ceil(probes.length / most);
  return probes.filter((_, index) => index % stride === 0);
}

function scatter({ min, max }: Box, count: number): Vector3[] {
  return Array.from({ length: Math.ceil(count) }, (_, index) =>
    byAxis((axis) => min[axis] + (max[axis] - min[axis]) * ((0.5 + (index + 1) * STRIDES[axis]) % 1)),
  );
}
