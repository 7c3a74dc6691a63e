import { byAxis, cross3, dot3, type Vector3 } from '../../mechanics/numerics/space.js';
import { DEGREES } from '../page/geometry.js';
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

/** Not isometric, in which a cube's diagonal shrinks to a point. */
const [TURN, TILT] = [32 * DEGREES, 21 * DEGREES];
const [cosTurn, sinTurn, cosTilt, sinTilt] = [Math.cos(TURN), Math.sin(TURN), Math.cos(TILT), Math.sin(TILT)];

/** The xy plane faces the reader, and z comes forward to the left. */
export const Y_UP = new Axonometry(
  { x: cosTurn, y: 0, z: -sinTurn },
  { x: -sinTurn * sinTilt, y: cosTilt, z: -cosTurn * sinTilt },
);

/** The xy plane is the floor, with x forward to the left. */
export const Z_UP = new Axonometry(
  { x: -sinTurn, y: cosTurn, z: 0 },
  { x: -cosTurn * sinTilt, y: -sinTurn * sinTilt, z: cosTilt },
);

/** Straight on to the xy plane. */
export const FLAT = new Axonometry({ x: 1, y: 0, z: 0 }, { x: 0, y: 1, z: 0 });
