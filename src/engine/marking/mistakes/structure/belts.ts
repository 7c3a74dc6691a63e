import { FULL_TURN } from '../../../mechanics/numerics/plane.js';
import type { Wrap } from '../../../mechanics/structure/layout/types.js';
import { readLimitName } from '../../../mechanics/structure/results/catalogue.js';
import { agree } from '../../../mechanics/structure/results/read.js';
import type { StructureSolution } from '../../../mechanics/structure/solution.js';
import type { MessageKey } from '../../../messages/message.js';
import { DEGREE } from '../../../quantities/unit.js';
import type { Way } from '../mistake.js';
import { way, withLayout, type StructureMistake } from './ways.js';

function beltsOf({ layout }: StructureSolution): Wrap[] {
  return layout.cables.flatMap(({ stops }) =>
    stops.filter((stop): stop is Wrap => stop.kind === 'pass' && stop.pulley.friction !== undefined),
  );
}

function withAngles(solution: StructureSolution, feedback: MessageKey, angleOf: (wrap: Wrap) => number): Way {
  return withLayout(solution, feedback, ({ cables }) => ({
    cables: cables.map((cable) => ({
      ...cable,
      stops: cable.stops.map((stop) => (stop.kind === 'pass' ? { ...stop, angle: angleOf(stop) } : stop)),
    })),
  }));
}

/**
 * e^(μβ) with β in degrees is beyond what any solver can resolve. But a pull is that ratio to some power, and a
 * coefficient is β to some power, so doubling β shows where each would go.
 */
export const wrapInDegrees: StructureMistake = {
  id: 'wrap-in-degrees',
  likelihood: 'occasional',
  *ways(solution) {
    if (beltsOf(solution).length === 0) return;
    const factor = 1 / DEGREE.factor;
    const [halved, doubled] = [0.5, 2].map(
      (share) => withAngles(solution, 'mistake.wrapInDegrees', ({ angle }) => share * angle).results,
    );
    yield way('mistake.wrapInDegrees', (name) => {
      const value = readLimitName(name) && solution.get(name);
      if (typeof value !== 'number') return undefined;
      const growth = Number(doubled?.get(name)) / value;
      if (agree(growth, 0.5)) return value / factor;
      return agree(value / Number(halved?.get(name)), Math.sqrt(growth)) ? value * growth ** (factor - 1) : undefined;
    });
  },
};

const MOST_DRUMS = 2;

/** Equal tensions on both sides of one rough drum, or of them all. */
export const beltFrictionOmitted: StructureMistake = {
  id: 'friction-omitted',
  likelihood: 'rare',
  ways(solution) {
    const drums = [...new Set(beltsOf(solution).map(({ pulley }) => pulley.name))];
    if (drums.length === 0 || drums.length > MOST_DRUMS || solution.search) return [];
    const omissions = [drums, ...(drums.length > 1 ? drums.map((drum) => [drum]) : [])];
    return omissions.map((smooth) =>
      withAngles(solution, 'mistake.frictionOmitted', ({ pulley, angle }) =>
        smooth.includes(pulley.name) ? 0 : angle,
      ),
    );
  },
};

/** Whole turns left out or counted as π, the part of a turn left out, the other arc, or a half turn assumed. */
export const wrapAngle: StructureMistake = {
  id: 'wrap-angle',
  likelihood: 'occasional',
  *ways(solution) {
    const belts = beltsOf(solution);
    if (belts.length === 0) return;
    if (belts.some(({ turns }) => turns > 0)) {
      yield withAngles(solution, 'mistake.wrapAngle', ({ sweep }) => sweep);
      yield withAngles(solution, 'mistake.wrapAngle', ({ sweep, turns }) => sweep + Math.PI * turns);
      yield withAngles(solution, 'mistake.wrapAngle', ({ turns, angle }) => FULL_TURN * turns || angle);
    } else {
      yield withAngles(solution, 'mistake.wrapAngle', () => Math.PI);
      yield withAngles(solution, 'mistake.wrapAngle', ({ angle }) => (angle < FULL_TURN ? FULL_TURN - angle : angle));
    }
    yield withAngles(solution, 'mistake.wrapAngle', ({ angle }) => angle / FULL_TURN);
    if (belts.some(({ angle }) => angle < Math.PI && !agree(angle, Math.PI / 2))) {
      yield withAngles(solution, 'mistake.wrapAngle', ({ angle }) => (angle < Math.PI ? Math.PI - angle : angle));
      // A rope that hangs on one side is marked by its slope on the other, which is a quarter turn short.
      yield withAngles(solution, 'mistake.wrapAngle', ({ angle }) =>
        angle > Math.PI / 2 && angle < Math.PI ? angle - Math.PI / 2 : angle,
      );
    }
  },
};
