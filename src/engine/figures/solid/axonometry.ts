import { heading, norm } from '../../mechanics/numerics/plane.js';
import {
  AXES,
  byAxis,
  cross3,
  dot3,
  inPlane,
  norm3,
  type Axis3,
  type Vector3,
} from '../../mechanics/numerics/space.js';
import { DEGREES, least } from '../page/geometry.js';
import type { Position } from '../page/view.js';

/** A parallel projection: the directions in space that become rightward, upward and out of the page. */
export class Axonometry {
  readonly out: Vector3;

  constructor(
    readonly right: Vector3,
    readonly up: Vector3,
  ) {
    this.out = cross3(right, up);
  }

  get upAxis(): Axis3 {
    return least(AXES, (axis) => -this.up[axis]) ?? 'z';
  }

  /** Page coordinates before scaling, with z towards the reader. */
  project = ({ x, y, z = 0 }: Position): Vector3 => {
    const point = { x, y, z };
    return { x: dot3(point, this.right), y: dot3(point, this.up), z: dot3(point, this.out) };
  };

  /** The reverse of `project`. */
  restore({ x, y, z }: Vector3): Vector3 {
    return byAxis((axis) => x * this.right[axis] + y * this.up[axis] + z * this.out[axis]);
  }
}

/** Looks on from the positive side of all three axes, with `up` upright and the axis after it coming forward to the left. */
function lookingOn(up: Axis3, turnInDegrees: number, tiltInDegrees: number): Axonometry {
  const [turn, tilt] = [heading(turnInDegrees * DEGREES), heading(tiltInDegrees * DEGREES)];
  return new Axonometry(inPlane(up, -turn.y, turn.x, 0), inPlane(up, -turn.x * tilt.y, -turn.y * tilt.y, tilt.x));
}

/** Not isometric, in which a cube's diagonal shrinks to a point. The xy plane faces the reader in one, and is the floor in the other. */
export const [Y_UP, Z_UP] = [lookingOn('y', 32, 21), lookingOn('z', 32, 21)];

export const UPRIGHT = { y: Y_UP, z: Z_UP } as const;

/** For a body that is round about x, whose profile matters more than its ends. */
export const SIDE_ON = lookingOn('y', 22, 14);

/** A line that keeps less of its length than this seems to point at the reader. */
const LEAST_SHARE = 0.5;
/** Turns and tilts to try, the most natural first. */
const OTHER_VIEWS = [
  [19, 17],
  [13, 14],
  [66, 16],
  [25, 42],
  [15, 50],
] as const;

/** The usual view, or one from another side if a line would be seen nearly end on. */
export function clearest(usual: Axonometry, lines: readonly Vector3[]): Axonometry {
  const shortest = ({ project }: Axonometry): number =>
    lines.reduce((share, line) => Math.min(share, norm(project(line)) / norm3(line)), LEAST_SHARE);
  const others = OTHER_VIEWS.map(([turn, tilt]) => lookingOn(usual.upAxis, turn, tilt));
  return least([usual, ...others], (view) => -shortest(view)) ?? usual;
}

/** Straight on to the xy plane. */
export const FLAT = new Axonometry({ x: 1, y: 0, z: 0 }, { x: 0, y: 1, z: 0 });
