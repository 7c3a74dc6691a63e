import { message } from '../../messages/message.js';
import { Refusal } from '../../messages/refusal.js';
import { FULL_TURN, heading, rotate, type Vector } from '../numerics/plane.js';
import { snap } from '../numerics/sums.js';
import { isDrawn } from './boundary.js';
import { mohrCircle, product, shiftAxes, turnAxes, type MohrCircle, type SecondMoments } from './moments.js';
import type { Section } from './section.js';

export type Axis = 'x' | 'y';

/** A section as seen from one pair of axes. */
export class AxesView {
  readonly origin: Vector;
  readonly isCentroidal: boolean;
  readonly isPrincipal: boolean;
  readonly area: number;
  /** Counter-clockwise from the x axis to this pair's. */
  readonly angle: number;
  /** Second moments at the same origin, before the axes are turned. */
  readonly unturned: SecondMoments;
  readonly moments: SecondMoments;
  readonly mohr: MohrCircle;
  /** Where the centroid lies, measured along these axes. */
  readonly centroid: Vector;

  constructor(
    readonly section: Section,
    origin: Vector | 'centroid',
    angle: number | 'principal' = 0,
  ) {
    this.isCentroidal = origin === 'centroid';
    this.isPrincipal = angle === 'principal';
    this.area = section.area;
    this.origin = origin === 'centroid' ? section.centroid : origin;
    const arm = origin === 'centroid' ? { x: 0, y: 0 } : section.offset(section.centroid, origin);
    const isLocated = Number.isFinite(arm.x + arm.y);
    this.unturned = isLocated ? shiftAxes(section.moments, section.area, arm) : section.momentsAbout(this.origin);
    const determinant = isLocated ? shiftedDeterminant(section, arm) : undefined;
    this.angle = angle === 'principal' ? mohrCircle(this.unturned).thetaP : angle;
    this.moments = this.turn(this.unturned, determinant);
    this.mohr = mohrCircle(this.moments, determinant);
    const { x, y } = rotate(arm, 0 - this.angle);
    this.centroid = { x: snap(x, Math.abs(y)), y: snap(y, Math.abs(x)) };
  }

  /** Takes second moments about unturned axes at this origin onto these axes. */
  turn(unturned: SecondMoments, determinant?: number): SecondMoments {
    if (!this.isPrincipal) return turnAxes(unturned, this.angle);
    const { Imax, Imin } = mohrCircle(unturned, determinant);
    return { Ix: Imax, Iy: Imin, Ixy: 0 };
  }

  /** Qx = ∫y dA, and Qy = ∫x dA. */
  firstMoment(axis: Axis): number {
    return product(this.area, this.centroid[axis === 'x' ? 'y' : 'x']);
  }

  /** The distance from an axis to the farthest material. */
  farthestFibre(axis: Axis): number {
    const index = this.section.parts.findIndex((part) => !isDrawn(part));
    if (index >= 0) throw new Refusal(message('area.noFibre', { axis, number: index + 1 }), ['parts', index]);
    const { ahead, behind } = this.fibres(axis);
    return Math.max(ahead, behind);
  }

  /** Pappus and Guldinus: the volume swept in a full turn about an axis that does not cut the area. */
  revolved(axis: Axis): number {
    const { ahead, behind } = this.fibres(axis);
    const isCut = (ahead > 0 && behind > 0) || this.firstMoment(axis) === 0;
    if (isCut) throw new Refusal(message('geometry.crossesAxis', { axis }), ['parts']);
    return FULL_TURN * Math.abs(this.firstMoment(axis));
  }

  /** How far the material reaches on each side of an axis. */
  fibres(axis: Axis): ReturnType<Section['fibres']> {
    return this.section.fibres(this.origin, heading(axis === 'x' ? this.angle + Math.PI / 2 : this.angle));
  }
}

/** Ix Iy − Ixy² after a shift of axes, with the large terms that would cancel already taken out. */
function shiftedDeterminant({ area, moments: { Ix, Iy, Ixy } }: Section, { x, y }: Vector): number {
  return Ix * Iy - Ixy * Ixy + product(area, Ix * x * x + Iy * y * y - 2 * Ixy * x * y);
}
