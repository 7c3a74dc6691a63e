import { splitResult } from '../../mechanics/geometry/results.js';
import { AXES, byAxis, cross3, minus3, norm3, type Vector3 } from '../../mechanics/numerics/space.js';
import { Inertia, type Line, type SolidBody } from '../../mechanics/solid/body.js';
import type { SolidSolution } from '../../mechanics/solid/model.js';
import { ABOUT_POINT } from '../../mechanics/solid/results.js';
import { momentAbout, momentAlong, shiftSpread, spreadOf, type Spread } from '../../mechanics/solid/tensor.js';
import { carrierOf, type Belief } from './belief.js';

/** A solid as one student believes it to be. */
class TheirSolid {
  readonly mass: number;
  readonly centroid: Vector3;

  constructor(
    private readonly body: SolidBody,
    private readonly belief: Belief,
  ) {
    this.mass = belief.of('mass', body.mass * (belief.of('volume', body.volume) / body.volume || 1));
    this.centroid = byAxis((axis) => belief.of(`centroid.${axis}`, body.centroid[axis]));
  }

  /** About their centre of mass, by each route to it. */
  get central(): Spread[] {
    const { body, mass, centroid } = this;
    const own = body.centroidal.spread;
    return [
      shiftSpread(own, body.mass, minus3(body.centroid, centroid)),
      shiftSpread(this.stated('', body.atOrigin.spread), -mass, centroid),
      // A table's formulas are all in proportion to the mass.
      spreadOf((i, j) => (own[i][j] * mass) / body.mass),
      own,
    ].map((spread) => this.stated('centroidal.', spread));
  }

  get atOrigin(): Spread[] {
    const shifted = this.central.map((spread) => shiftSpread(spread, this.mass, this.centroid));
    return [this.body.atOrigin.spread, ...shifted].map((spread) => this.stated('', spread));
  }

  momentsAbout({ origin, direction }: Line): number[] {
    const distance = origin === 'centroid' ? 0 : norm3(cross3(minus3(this.centroid, origin), direction));
    const isThroughOrigin = origin !== 'centroid' && norm3(cross3(origin, direction)) === 0;
    return [
      ...this.central.map((spread) => momentAlong(spread, direction) + this.mass * distance ** 2),
      ...(isThroughOrigin ? this.atOrigin.map((spread) => momentAlong(spread, direction)) : []),
    ];
  }

  /** Their own moments and products, where they gave any, in place of those that would follow. */
  private stated(prefix: string, spread: Spread): Spread {
    const { belief } = this;
    const I = byAxis((axis) => belief.of(`${prefix}I${axis}`, momentAbout(spread, axis)));
    const half = (I.x + I.y + I.z) / 2;
    return spreadOf((i, j) =>
      i === j ? half - I[i] : belief.of(`${prefix}I${i}${j}`, belief.of(`${prefix}I${j}${i}`, spread[i][j])),
    );
  }
}

export const solidCarrier = carrierOf<SolidSolution>(function* ({ body }, result, belief) {
  const theirs = new TheirSolid(body, belief);
  const { mass } = theirs;
  const { prefix, quantity } = splitResult(result);
  const axis = AXES.find((candidate) => result === `centroid.${candidate}`);
  const line = body.lineOf(prefix);
  if (result === 'mass') yield mass;
  else if (axis) yield (body.centroid[axis] * body.mass) / mass;
  else if (!line) {
    for (const spread of prefix === '' ? theirs.atOrigin : theirs.central)
      yield ABOUT_POINT[quantity]?.of(new Inertia(mass, spread));
  } else if (quantity === 'I') yield* theirs.momentsAbout(line);
  else
    for (const I of [body.momentAbout(line), ...theirs.momentsAbout(line)])
      yield Math.sqrt(belief.of(`${prefix}I`, I) / mass);
});
