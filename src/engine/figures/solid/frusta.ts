import { advance, distance3, dot3, type Vector3 } from '../../mechanics/numerics/space.js';
import type { Turned } from '../../mechanics/solid/form.js';
import type { SolidPart } from '../../mechanics/solid/parts.js';
import { isClose } from '../givens/varied.js';

const coneOf = ({ spec, form }: SolidPart): Turned | undefined =>
  spec.shape === 'cone' && form.kind === 'turned' ? form : undefined;
const apexOf = ({ origin, axis, to }: Turned): Vector3 => advance(origin, axis, to);

/** The cone whose tip this one cuts off, or which cuts off this one's. Neither then has an apex to show. */
function twinOf(part: SolidPart, parts: readonly SolidPart[]): Turned | undefined {
  const own = coneOf(part);
  return parts
    .flatMap((other) => (own && other.sign !== part.sign ? (coneOf(other) ?? []) : []))
    .find(
      (cone) =>
        own &&
        isClose(dot3(cone.axis, own.axis), 1) &&
        isClose(cone.outer(0) / cone.to, own.outer(0) / own.to) &&
        distance3(apexOf(cone), apexOf(own)) <= 1e-7 * own.to,
    );
}

/** The part as it is seen: a cone that has lost its tip stops short, and the tip itself has no length. */
export function trimmed<Part extends SolidPart>(part: Part, parts: readonly SolidPart[]): Part {
  const [own, twin] = [coneOf(part), twinOf(part, parts)];
  return own && twin ? { ...part, form: { ...own, to: Math.max(0, own.to - twin.to) } } : part;
}

export const isTip = ({ form }: SolidPart): boolean => form.kind === 'turned' && form.from === form.to;
