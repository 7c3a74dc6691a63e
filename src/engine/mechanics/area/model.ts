import { message, type Message } from '../../messages/message.js';
import { Refusal } from '../../messages/refusal.js';
import { isLittleLeft } from '../geometry/misfit.js';
import { geometryModel, GeometrySolution, splitResult, type Draw } from '../geometry/results.js';
import type { ModelType, Solution } from '../model.js';
import { ORIGIN } from '../numerics/plane.js';
import { AreaBody } from './body.js';
import { areaParts, type AreaPart } from './parts.js';
import { areaResults } from './results.js';
import { areaSchema, type AreaTree } from './schema.js';
import { soundSection } from './section.js';

/** Below this share of its centre, Mohr's circle is too small for three-figure working to find its angle. */
const LEAST_MOHR_RADIUS = 0.005;

export class AreaSolution extends GeometrySolution<AreaTree, AreaBody> implements Solution {
  readonly type = 'area';
  readonly parts: readonly AreaPart[];

  constructor(draw: Draw<AreaTree, AreaBody>) {
    const parts = placed(areaParts(draw.spec.parts, draw.units));
    super(draw, new AreaBody(soundSection(parts, draw.spec.allowOverlap), draw.spec.axes));
    this.parts = parts;
  }

  override get(name: string): number | undefined {
    const [first] = this.spec.parts;
    const isUnplaced = first?.shape === 'given' && !first.centroid;
    if (isUnplaced && /^(centroid\.[xy]|Q[xy])$/.test(name)) throw this.whyUnknown(name);
    return super.get(name);
  }

  doubt(results: ReadonlySet<string>): Message | undefined {
    if (isLittleLeft(this.parts.map(({ sign, area }) => sign * area))) return message('geometry.littleLeft');
    for (const name of results) {
      const { prefix, quantity } = splitResult(name);
      if (quantity !== 'thetaP') continue;
      const { center, radius } = this.body.axes(prefix).mohr;
      if (radius < LEAST_MOHR_RADIUS * center) return message('geometry.noPrincipalAxis', { name });
    }
    return undefined;
  }

  protected override whyUnknown(name: string): Refusal {
    const needs = neededFor(splitResult(name).quantity);
    for (const [index, part] of this.spec.parts.entries()) {
      const missing = part.shape === 'given' ? needs.filter((key) => part[key] === undefined) : [];
      if (missing.length > 0) return new Refusal(message('area.missing', { name, missing }), ['parts', index]);
    }
    return super.whyUnknown(name);
  }
}

/** The tabulated values on which a result may depend. */
function neededFor(quantity: string): ('area' | 'centroid' | 'Ix' | 'Iy')[] {
  if (quantity === 'area') return ['area'];
  return /^(centroid|Q|revolved)/.test(quantity) ? ['area', 'centroid'] : ['area', 'centroid', 'Ix', 'Iy'];
}

/** A lone `given` part that does not say where it is has the x and y axes through its centroid. */
function placed(parts: AreaPart[]): AreaPart[] {
  const [part] = parts;
  return part && parts.length === 1 && Number.isNaN(part.centroid.x) ? [{ ...part, centroid: ORIGIN }] : parts;
}

export const areaModel: ModelType<AreaTree, AreaSolution> = {
  schema: areaSchema,
  compile: (tree, parameters) =>
    geometryModel(tree, parameters, areaResults(Object.keys(tree.axes ?? {})), (draw) => new AreaSolution(draw)),
};
