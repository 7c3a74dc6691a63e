import { cross, dot, minus, type Vector } from '../../../mechanics/numerics/plane.js';
import { NEGLIGIBLE, RIGHT } from '../../../mechanics/structure/layout/measures.js';
import { DEGREE } from '../../../quantities/unit.js';
import type { Arrow } from './arrows.js';
import { acuteAngle, forceTerms, isRound, plainTerm, UPRIGHT, type Factor, type Frame, type Term } from './terms.js';

/**
 * Force times lever arm, in lengths that the figure shows where there are any: the arm itself, the arm of each
 * component along one of `frames`, or a side of the triangle that a leaning bar makes.
 */
export function momentTerms(arrow: Arrow, centre: Vector, extent: number, frames: readonly Frame[]): Term[] {
  const { at, direction, factor, quantity } = arrow;
  const force = plainTerm(factor, quantity);
  if (!direction) return [force];
  const offset = minus(at, centre);
  const withArm = (term: Term, arm: number, shown: Factor[] = [{ kind: 'arm', value: Math.abs(arm) }]): Term[] =>
    Math.abs(arm) < NEGLIGIBLE * extent
      ? []
      : [{ weight: term.weight * arm, factors: [...term.factors, ...shown], quantity }];
  const resolved = (frame: Frame): Term[] =>
    ([1, 0] as const).flatMap((axis) =>
      forceTerms(arrow, frame, axis).flatMap((term) => withArm(term, cross(offset, frame[axis]))),
    );
  const isShown = ({ factors }: Term): boolean => factors.every(({ kind, value }) => kind !== 'arm' || isRound(value));

  const arm = cross(offset, direction);
  const whole = withArm(force, arm);
  if (whole.length === 0 || frames.length === 0) return whole;
  const tilted = frames.filter((frame) => frame !== UPRIGHT).map(resolved);
  const isSquare = Math.abs(dot(offset, direction)) < NEGLIGIBLE * extent;
  const plain = [...(isSquare ? [whole] : []), ...tilted, resolved(UPRIGHT), whole].find((terms) =>
    terms.every(isShown),
  );
  const sides = plain ? undefined : armAlongBar(offset, direction);
  return plain ?? (sides ? withArm(force, arm, sides) : resolved(UPRIGHT));
}

/** The arm of a force on a bar of known length, from the bar's angle or from the triangle's other side. */
function armAlongBar(offset: Vector, direction: Vector): Factor[] | undefined {
  const length = Math.hypot(offset.x, offset.y);
  if (!isRound(length)) return undefined;
  const isUpright = Math.abs(direction.x) < NEGLIGIBLE;
  const angle = acuteAngle(offset, isUpright ? RIGHT : direction);
  if (isRound(angle / DEGREE.factor)) {
    return [
      { kind: 'arm', value: length },
      { kind: isUpright ? 'cos' : 'sin', value: angle },
    ];
  }
  const other = Math.abs(dot(offset, direction));
  return isRound(other)
    ? [{ kind: 'arm', value: Math.abs(cross(offset, direction)), from: [length, other] }]
    : undefined;
}
