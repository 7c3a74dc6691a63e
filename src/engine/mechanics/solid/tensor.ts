import { eigenpairs, type Eigenpair } from '../numerics/eigen.js';
import { ACROSS, AXES, type Axis3, type Vector3 } from '../numerics/space.js';
import { snap } from '../numerics/sums.js';

/** ∫x² dm, ∫xy dm and the rest: how mass is spread about a point. Moments and products are read from it. */
export type Spread = Readonly<Record<Axis3, Vector3>>;

export function spreadOf(entry: (i: Axis3, j: Axis3) => number): Spread {
  const row = (i: Axis3): Vector3 => ({ x: entry(i, 'x'), y: entry(i, 'y'), z: entry(i, 'z') });
  return { x: row('x'), y: row('y'), z: row('z') };
}

/** For a body that is round about a unit `axis`: `along` is ∫s² dm along it, and `across` that along any diameter. */
export function axialSpread(axis: Vector3, along: number, across: number): Spread {
  return spreadOf((i, j) => along * axis[i] * axis[j] + across * (Number(i === j) - axis[i] * axis[j]));
}

/** Parallel-axis theorem: the spread about a point that lies `offset` from the centre of mass. */
export function shiftSpread(spread: Spread, mass: number, offset: Vector3): Spread {
  return spreadOf((i, j) => snap(spread[i][j] + mass * offset[i] * offset[j], Math.abs(spread[i][j])));
}

/** The moment of inertia about a coordinate axis: Ix = ∫(y² + z²) dm. */
export function momentAbout(spread: Spread, axis: Axis3): number {
  const [u, v] = ACROSS[axis];
  return spread[u][u] + spread[v][v];
}

/** The inertia tensor, whose entries off the diagonal are minus the products. */
export function inertiaTensor(spread: Spread): Spread {
  return spreadOf((i, j) => (i === j ? momentAbout(spread, i) : 0 - spread[i][j]));
}

/** The moment of inertia about a unit `direction`. */
export function momentAlong(spread: Spread, direction: Vector3): number {
  const tensor = inertiaTensor(spread);
  const terms = AXES.flatMap((i) => AXES.map((j) => tensor[i][j] * direction[i] * direction[j]));
  return snap(
    terms.reduce((a, b) => a + b),
    Math.max(...terms),
    1e-14,
  );
}

/** I1 ≥ I2 ≥ I3, each with its axis. */
export function principalMoments(spread: Spread): Eigenpair[] {
  return eigenpairs(inertiaTensor(spread));
}
