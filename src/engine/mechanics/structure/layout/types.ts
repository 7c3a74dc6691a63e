import type { Formula } from '../../../expressions/formula.js';
import type { Vector } from '../../numerics/plane.js';

/** One draw of a structure, in working units and radians. Every direction is a unit vector. */
export interface Layout {
  /** Every point, including those that only locate a contact or a load. */
  readonly points: ReadonlyMap<string, Point>;
  readonly members: readonly Member[];
  readonly bodies: readonly Body[];
  readonly supports: readonly Support[];
  readonly loads: readonly Load[];
  readonly pulleys: readonly Pulley[];
  readonly cables: readonly Cable[];
  readonly contacts: readonly Contact[];
  readonly unknowns: readonly string[];
  /** The length against which others count as small. Never zero. */
  readonly extent: number;
}

export interface Point extends Vector {
  readonly name: string;
}

export interface Member {
  /** As written, without the hyphen: `AB`. */
  readonly name: string;
  readonly from: Point;
  readonly to: Point;
}

export interface Body {
  readonly name: string;
  /** The points that it lists, and the centres of the pulleys that are fixed to it. */
  readonly points: readonly Point[];
}

export interface Support {
  readonly type: 'pin' | 'fixed' | 'roller';
  readonly at: Point;
  /** The line of a roller's reaction. */
  readonly normal: Vector;
  /** The body that a fixed support clamps. */
  readonly clamps?: string;
}

/** `known`, plus each unknown load times its coefficient. */
export interface Size {
  readonly known: number;
  /** Empty where the size is known. */
  readonly perUnknown: ReadonlyMap<string, number>;
}

export type Load = ForceLoad | CoupleLoad | DistributedLoad;

interface WrittenLoad {
  /** Its place in the file's `loads`. */
  readonly index: number;
}

/** `force: [Fx, Fy]` gives one of these for each component that is not a plain 0. A size may be negative. */
export interface ForceLoad extends WrittenLoad {
  readonly kind: 'force';
  readonly written: 'component' | 'magnitude' | 'weight';
  readonly at: Point;
  readonly direction: Vector;
  readonly size: Size;
  readonly formula: Formula;
}

export interface CoupleLoad extends WrittenLoad {
  readonly kind: 'couple';
  /** A body or a pulley. */
  readonly on: string;
  readonly size: Size;
  readonly formula: Formula;
}

export interface DistributedLoad extends WrittenLoad {
  readonly kind: 'distributed';
  readonly on: string;
  readonly from: Point;
  readonly to: Point;
  readonly direction: Vector;
  readonly projected: boolean;
  readonly shape: 'uniform' | 'linear' | 'curved';
  /** One, or two for `[start, end]`. */
  readonly formulas: readonly Formula[];
  /** As written, at a distance from `from`. */
  readonly intensityAt: (distance: number) => Size;
  /** The whole force. */
  readonly size: Size;
  /** The integral of force times distance from `from`. */
  readonly firstMoment: Size;
}

export interface Pulley {
  readonly name: string;
  readonly at: Point;
  readonly radius: number;
  /** It turns on its pin, is part of the body `fixedTo`, or is a drum that is fixed to the ground. */
  readonly mount: 'free' | 'body' | 'ground';
  readonly fixedTo?: string;
  readonly friction?: number;
}

export interface Cable {
  readonly name: string;
  /** `runs[i]` goes from `stops[i]` to `stops[i + 1]`, and its tension is `T{i + 1}`. */
  readonly stops: readonly Stop[];
  readonly runs: readonly Run[];
}

export type Stop = Tie | Wrap;

/** An end of a cable, or a knot along it. */
export interface Tie {
  readonly kind: 'tie';
  readonly at: Point;
}

/** Where a cable passes round a pulley, or at either end is wound on one. */
export interface Wrap {
  readonly kind: 'pass' | 'wound';
  readonly pulley: Pulley;
  /** The sense of travel: 1 is counter-clockwise. */
  readonly sense: 1 | -1;
  /** From where the cable arrives to where it leaves, under a whole turn; 0 where it is wound. */
  readonly sweep: number;
  readonly turns: number;
  /** The angle of contact for belt friction: the sweep and the turns, unless the file sets it. */
  readonly angle: number;
}

/** A straight length of cable, between tangent points where it meets pulleys. */
export interface Run {
  readonly from: Vector;
  readonly to: Vector;
  readonly direction: Vector;
}

/** A body, or a bare point that stands for a block of no given size. */
export interface Side {
  readonly kind: 'body' | 'point';
  readonly name: string;
}

export interface Contact {
  readonly name: string;
  readonly on: Side;
  /** The ground, if there is none. */
  readonly against?: Side;
  /** Without an `at` in the file, the bare point itself. */
  readonly at: readonly [Point] | readonly [Point, Point];
  /** The direction of the push on `on`. */
  readonly normal: Vector;
  /** The normal turned a quarter turn clockwise: +x on a level floor. */
  readonly tangent: Vector;
  /** None where it is smooth. */
  readonly friction?: number | 'rough';
}
