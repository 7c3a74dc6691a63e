import { splitResult } from '../../mechanics/geometry/results.js';
import { AXES, ORIGIN3, type Vector3 } from '../../mechanics/numerics/space.js';
import type { Line } from '../../mechanics/solid/body.js';
import type { SolidSolution } from '../../mechanics/solid/model.js';
import { densityOf } from '../../mechanics/solid/parts.js';
import { ARMS, COMPONENTS, type Component, type Needs } from './task.js';

/** A point at which inertia is wanted: the origin, the centre of mass, or that of a named line. */
export interface PointTask {
  readonly prefix: string;
  readonly origin: Vector3 | 'centroid';
  readonly line?: Line;
  readonly asked: ReadonlySet<string>;
  readonly components: readonly Component[];
}

/** The least working that reaches the asked results. */
export interface SolidPlan {
  readonly points: readonly PointTask[];
  readonly centroid: Needs['axes'];
  readonly needs: Needs;
}

export const isPrincipal = (quantity: string): boolean => /^(I|axis)\d/.test(quantity);

function pointTask({ body }: SolidSolution, prefix: string, asked: ReadonlySet<string>): PointTask {
  const line = body.lineOf(prefix);
  const isNeeded = (component: Component): boolean => {
    if (line) return AXES.every((axis) => !component.includes(axis) || line.direction[axis] !== 0);
    return [...asked].some((quantity) => isPrincipal(quantity) || quantity.slice(1) === component);
  };
  const origin = line?.origin ?? (prefix === '' ? ORIGIN3 : 'centroid');
  return { prefix, origin, line, asked, components: COMPONENTS.filter(isNeeded) };
}

/** With one density throughout, the centre of mass is the centroid of the volume. */
function isHomogeneous({ parts }: SolidSolution): boolean {
  const densities = parts.map((part) => (part.volume > 0 ? densityOf(part) : NaN));
  return densities.every((density) => Math.abs(density / (densities[0] ?? NaN) - 1) < 1e-12);
}

export function planSolid(solution: SolidSolution, results: ReadonlySet<string>): SolidPlan {
  const names = [...results].filter((name) => !/^(volume|mass|centroid\..)$/.test(name)).map(splitResult);
  const points = [...new Set(names.map(({ prefix }) => prefix))]
    .sort((a, b) => Number(a.startsWith('axes.')) - Number(b.startsWith('axes.')))
    .map((prefix) =>
      pointTask(solution, prefix, new Set(names.filter((n) => n.prefix === prefix).map((n) => n.quantity))),
    );
  const armsOf = (tasks: readonly PointTask[]): string[] =>
    tasks.flatMap(({ components }) => components.flatMap((c) => ARMS[c]));
  const central = armsOf(points.filter(({ origin }) => origin === 'centroid'));
  const centroid = AXES.filter((axis) => results.has(`centroid.${axis}`) || central.includes(axis));
  const mass = results.has('mass') || points.length > 0 || (centroid.length > 0 && !isHomogeneous(solution));
  const needs = {
    mass,
    volume: results.has('volume') || !mass,
    axes: AXES.filter((axis) => centroid.includes(axis) || armsOf(points).includes(axis)),
    components: COMPONENTS.filter((component) => points.some(({ components }) => components.includes(component))),
  };
  return { points, centroid, needs };
}
