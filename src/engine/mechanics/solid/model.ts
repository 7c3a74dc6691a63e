import type { Environment } from '../../expressions/infer.js';
import { message, type Message } from '../../messages/message.js';
import { Refusal, within } from '../../messages/refusal.js';
import { Field } from '../fields.js';
import { directionOf, positive } from '../geometry/fields.js';
import { isLittleLeft } from '../geometry/misfit.js';
import { geometryModel, GeometrySolution, splitResult, type Draw } from '../geometry/results.js';
import type { ModelType, Solution } from '../model.js';
import { vector3 } from '../numerics/space.js';
import { NOISE } from '../numerics/sums.js';
import { compileField } from '../template.js';
import { SolidBody, type Line } from './body.js';
import { densityIn, type Setting } from './material.js';
import { solidPart, type SolidPart } from './parts.js';
import { solidResults } from './results.js';
import { solidSchema, type SolidSpec, type SolidTree } from './schema.js';
import { checkSolids } from './soundness.js';

/** Principal moments closer than this share leave their axes to the rounding of three-figure working. */
const LEAST_SEPARATION = 0.005;

export class SolidSolution extends GeometrySolution<SolidTree, SolidBody> implements Solution {
  readonly type = 'solid';
  readonly parts: readonly SolidPart[];
  readonly setting: Setting;

  constructor(draw: Draw<SolidTree, SolidBody>) {
    const { spec, units } = draw;
    const setting = { units, density: positive(spec.density ?? 1, 'density'), allowOverlap: spec.allowOverlap };
    const parts = spec.parts.map((part, index) => within(['parts', index], () => solidPart(part, setting)));
    if (!spec.allowOverlap) checkSolids(parts);
    super(draw, possible(new SolidBody(parts, linesOf(spec))));
    this.parts = parts;
    this.setting = setting;
  }

  doubt(results: ReadonlySet<string>): Message | undefined {
    if (isLittleLeft(this.parts.map(({ sign, mass }) => sign * mass))) return message('geometry.littleLeft');
    for (const name of results) {
      const { prefix, quantity } = splitResult(name);
      if (!quantity.startsWith('axis')) continue;
      const inertia = prefix === '' ? this.body.atOrigin : this.body.centroidal;
      const rank = Number(quantity.charAt('axis'.length)) - 1;
      const gap = (other: number): number => Math.abs(inertia.principal(other).value - inertia.principal(rank).value);
      const isRepeated = [rank - 1, rank + 1].some(
        (other) => gap(other) <= LEAST_SEPARATION * inertia.principal(0).value,
      );
      if (isRepeated) return message('geometry.noPrincipalAxis', { name });
    }
    return undefined;
  }
}

function linesOf({ axes = {} }: SolidSpec): Map<string, Line> {
  return new Map(
    Object.entries(axes).map(([name, { origin, direction }]) => [
      name,
      {
        origin: origin === 'centroid' ? origin : vector3(origin),
        direction: within(['axes', name], () => directionOf(direction)),
      },
    ]),
  );
}

function possible(body: SolidBody): SolidBody {
  if (body.parts.every(({ mass }) => mass === 0)) throw new Refusal(message('solid.massless'), ['parts']);
  if (body.mass <= 0 || body.volume < 0) throw new Refusal(message('solid.nothingLeft'), ['parts']);
  if (body.parts.every(({ sign }) => sign > 0)) return body;
  // No principal moment of a real body exceeds the other two together.
  const [I1 = 0, I2 = 0, I3 = 0] = [0, 1, 2].map((rank) => body.centroidal.principal(rank).value);
  if (I2 + I3 - I1 >= -100 * NOISE * Math.abs(I1)) return body;
  throw new Refusal(message('solid.impossibleMoments'), ['parts']);
}

/** The model's density is per length for a rod and per area for a plate, so its unit must suit each that takes it. */
function checkDefaultDensity({ density, parts }: SolidTree, parameters: Environment): void {
  if (!density) return;
  const users = parts.filter((part) => !part.mass && !('density' in part && part.density));
  for (const dimensions of new Set(users.map(({ shape }) => (shape === 'rod' ? 1 : shape === 'plate' ? 2 : 3)))) {
    const field = new Field(density.written, { kind: 'quantity', dimension: densityIn(dimensions) });
    within(['density'], () => compileField(field, parameters));
  }
}

export const solidModel: ModelType<SolidTree, SolidSolution> = {
  schema: solidSchema,
  compile(tree, parameters) {
    checkDefaultDensity(tree, parameters);
    const results = solidResults(Object.keys(tree.axes ?? {}));
    return geometryModel(tree, parameters, results, (draw) => new SolidSolution(draw));
  },
};
