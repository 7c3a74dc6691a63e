import { cross, dot, minus, type Vector } from '../../../mechanics/numerics/plane.js';
import { sum } from '../../../mechanics/numerics/sums.js';
import { NEGLIGIBLE, RIGHT } from '../../../mechanics/structure/layout/measures.js';
import { DEGREE } from '../../../quantities/unit.js';
import type { Arrow } from './arrows.js';
import type { FreeBody } from './scene.js';
import { acuteAngle, forceTerms, isRound, plainTerm, UPRIGHT, type Factor, type Frame, type Term } from './terms.js';

/** A sloping cable on a free pulley has no moment about its axle, so its tensions may act there, at a known point. */
export function atAxles({ kind, parts, arrows }: FreeBody): Arrow[] {
  const axles = new Map<Arrow, Vector>();
  for (const { origin, actions } of kind === 'piece' ? [] : parts.filter((part) => part.kind === 'pulley')) {
    const pulls = arrows.filter(({ cause, at }) => cause.kind === 'tension' && actions.some((own) => own.at === at));
    const moments = pulls.map(({ at, direction = RIGHT }) => cross(minus(at, origin), direction));
    const isOneCable = new Set(pulls.map(({ quantity }) => quantity)).size === 1;
    const balance = Math.abs(sum(moments, (moment) => moment)) < NEGLIGIBLE * sum(moments, Math.abs);
    const slopes = pulls.some(({ direction = RIGHT }) => Math.abs(direction.x * direction.y) > NEGLIGIBLE);
    if (isOneCable && balance && slopes) pulls.forEach((pull) => axles.set(pull, origin));
  }
  return arrows.map((arrow) => {
    const at = axles.get(arrow);
    return at ? { ...arrow, at } : arrow;
  });
}

/**
 * Force times lever arm, in lengths that the figure shows where there are any: the arm itself, the arm of each
 * component along one of `frames`, or a side of the triangle that a leaning bar makes. With no frames, it is one term.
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
  const resolved = (frame: Frame, armOf?: (axis: Vector) => Factor[] | undefined): Term[] =>
    ([1, 0] as const).flatMap((axis) =>
      forceTerms(arrow, frame, axis).flatMap((term) => withArm(term, cross(offset, frame[axis]), armOf?.(frame[axis]))),
    );
  const isShown = ({ factors }: Term): boolean => factors.every(({ kind, value }) => kind !== 'arm' || isRound(value));

  const arm = cross(offset, direction);
  const whole = withArm(force, arm);
  if (whole.length === 0) return whole;
  const tilted = frames.filter((frame) => frame !== UPRIGHT).map((frame) => resolved(frame));
  const upright = frames.length > 0 ? resolved(UPRIGHT) : whole;
  const isSquare = Math.abs(dot(offset, direction)) < NEGLIGIBLE * extent;
  const plain = [...(isSquare ? [whole] : []), ...tilted, upright, whole].find((terms) => terms.every(isShown));
  // Half of a ladder at 60° has a round arm only by chance, so that too is written by the angle.
  const isOnGrid = isRound(offset.x) && isRound(offset.y);
  const sides =
    plain && (isOnGrid || isSquare || tilted.includes(plain))
      ? undefined
      : armAlongBar(offset, direction, frames.length === 0);
  if (sides) return withArm(force, arm, sides);
  return plain ?? (frames.length > 0 ? resolved(UPRIGHT, (axis) => armAlongBar(offset, axis, false)) : whole);
}

/** The arm of a force on a leaning bar, from the bar's angle or from the triangle's other side. */
function armAlongBar(offset: Vector, direction: Vector, mayVary: boolean): Factor[] | undefined {
  const length = Math.hypot(offset.x, offset.y);
  const isUpright = Math.abs(direction.x) < NEGLIGIBLE;
  const angle = acuteAngle(offset, isUpright ? RIGHT : direction);
  // A searched length is never round; nor is the chord between two sides of a wheel, which is at 45° and is no bar.
  const isBar = isRound(length) || (mayVary && Math.abs(Math.cos(2 * angle)) > NEGLIGIBLE);
  if (isBar && isRound(angle / DEGREE.factor) && Math.abs(Math.sin(2 * angle)) > NEGLIGIBLE) {
    return [
      { kind: 'arm', value: length },
      { kind: isUpright ? 'cos' : 'sin', value: angle },
    ];
  }
  const other = Math.abs(dot(offset, direction));
  return isRound(length) && isRound(other)
    ? [{ kind: 'arm', value: Math.abs(cross(offset, direction)), from: [length, other] }]
    : undefined;
}
