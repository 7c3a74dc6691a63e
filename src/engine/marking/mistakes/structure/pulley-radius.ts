import { cross, distance, minus, times } from '../../../mechanics/numerics/plane.js';
import type { Action, FreeBodies, Part } from '../../../mechanics/structure/equilibrium/free-bodies.js';
import { scaled, type Linear } from '../../../mechanics/structure/equilibrium/linear.js';
import { solvedAgain, way, type StructureMistake } from './ways.js';

/** With more strands than this, some would match by chance. */
const MOST_STRANDS = 4;

/** The pulls on the rims of pulleys that turn on a frame or a truss. One on a support bears on no other moment. */
function pullsOnRims(bodies: FreeBodies): [Part, Action][] {
  const wheels = bodies.layout.pulleys.filter(({ mount, radius }) => mount === 'free' && radius > 0);
  return wheels
    .map(({ name }) => bodies.rigid(name))
    .filter((wheel) => carrierOf(wheel) !== undefined)
    .flatMap((wheel) =>
      wheel.actions.filter(({ cause }) => cause.kind === 'tension').map((pull): [Part, Action] => [wheel, pull]),
    );
}

/** The body that a part is, or is pinned to; or else a joint of members. */
function carrierOf(part: Part): Part | undefined {
  if (part.kind === 'body') return part;
  const pin = part.kind === 'pin' ? part : part.actions.find(({ cause }) => cause.kind === 'pin')?.by;
  const body = pin?.actions.find(({ cause, by }) => cause.kind === 'pin' && by?.kind === 'body')?.by;
  return body ?? (pin?.actions.some(({ cause }) => cause.kind === 'member') ? pin : undefined);
}

/** A joint takes no couple, so it goes across one of its members as a pair of forces. That is the same to the supports. */
function addCouple(bodies: FreeBodies, on: Part, cause: Action['cause'], couple: Linear): void {
  if (on.kind === 'body') return bodies.twist(on, cause, on.origin, couple);
  const { by: far, direction } = on.actions.find((action) => action.cause.kind === 'member') ?? {};
  if (!far || !direction) return;
  const across = times({ x: direction.y, y: -direction.x }, 1 / distance(on.origin, far.origin));
  bodies.push(on, { cause, by: far, at: on.origin, direction: across, force: couple }, far.origin);
}

/** One strand's lever arm is measured to the axle and not to the rim, which is to move its line by a radius. */
export const pulleyRadius: StructureMistake = {
  id: 'pulley-radius',
  likelihood: 'occasional',
  *ways(solution) {
    const pulls = pullsOnRims(solution.equilibrium.system.bodies);
    if (solution.search || pulls.length > MOST_STRANDS) return;
    for (const [index, [wheel]] of pulls.entries()) {
      const { results } = solvedAgain(solution, 'mistake.pulleyRadius', {
        forces: (bodies) => moveLine(bodies, index),
      });
      const isOnTruss = carrierOf(wheel)?.kind === 'pin';
      yield way('mistake.pulleyRadius', (name) =>
        isOnTruss && !name.startsWith('reactions.') ? undefined : results.get(name),
      );
    }
  },
};

function moveLine(bodies: FreeBodies, index: number): void {
  const [wheel, pull] = pullsOnRims(bodies)[index] ?? [];
  if (!wheel || !pull) return;
  const arm = cross(minus(pull.at, wheel.origin), pull.direction);
  const [near, far] = [carrierOf(wheel), pull.by && carrierOf(pull.by)];
  if (near) addCouple(bodies, near, pull.cause, scaled(-arm, pull.force));
  if (far) addCouple(bodies, far, pull.cause, scaled(arm, pull.force));
}
