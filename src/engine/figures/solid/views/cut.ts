import { distance } from '../../../mechanics/numerics/plane.js';
import { ACROSS, AXES, sizeOfParts, type Axis3, type Vector3 } from '../../../mechanics/numerics/space.js';
import type { Turned } from '../../../mechanics/solid/form.js';
import type { SolidPart } from '../../../mechanics/solid/parts.js';
import { least } from '../../page/geometry.js';

export type TurnedPart = SolidPart & { readonly form: Turned };

/** A plane through the axis of a round body, in which its hollows can be seen and measured. */
export interface Cut {
  readonly along: Axis3;
  readonly across: Axis3;
  readonly isOnAxis: (part: TurnedPart) => boolean;
  readonly isInPlane: (part: TurnedPart) => boolean;
  /** Whether it takes a view along the axis to place every part. */
  readonly needsEndView: boolean;
}

const isTurned = (part: SolidPart): part is TurnedPart => part.form.kind === 'turned';
const isBall = ({ spec }: SolidPart): boolean => spec.shape === 'sphere';
const isHollow = ({ sign, spec }: SolidPart): boolean => sign < 0 || 'innerRadius' in spec;

/** The best cut, for a hollow body whose parts are all round about parallel axes. */
export function cutThrough(parts: readonly SolidPart[]): Cut | undefined {
  const main = parts.find(({ sign }) => sign > 0);
  if (!main || !isTurned(main) || !parts.every(isTurned) || !parts.some(isHollow)) return undefined;
  const noise = 1e-7 * sizeOfParts(parts);
  const cuts = AXES.filter((along) =>
    parts.every((part) => isBall(part) || Math.abs(part.form.axis[along]) > 1 - 1e-12),
  ).flatMap((along) =>
    ACROSS[along].map((across): Cut => {
      const normal = AXES.find((axis) => axis !== along && axis !== across) ?? along;
      const offset = (point: Vector3) => ({ x: point[across], y: point[normal] });
      const isOnAxis = ({ form }: TurnedPart): boolean =>
        distance(offset(form.origin), offset(main.form.origin)) <= noise;
      const isInPlane = ({ form }: TurnedPart): boolean =>
        Math.abs(form.origin[normal] - main.form.origin[normal]) <= noise;
      const needsEndView = parts.some(
        (part) => Math.abs(part.form.origin[normal]) > noise || !(isOnAxis(part) || isBall(part)),
      );
      return { along, across, isOnAxis, isInPlane, needsEndView };
    }),
  );
  return least(
    cuts,
    (cut) =>
      Number(cut.needsEndView) -
      parts.filter(cut.isInPlane).length -
      parts.filter(cut.isOnAxis).length / 9 +
      Number(cut.across === 'z') / 99,
  );
}
