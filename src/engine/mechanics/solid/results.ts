import { numberOf, PURE } from '../../expressions/types.js';
import { message } from '../../messages/message.js';
import { Refusal } from '../../messages/refusal.js';
import { LENGTH, MASS, MASS_MOMENT, VOLUME } from '../../quantities/dimension.js';
import { componentResults, prefixed, type Result, type Results } from '../geometry/results.js';
import { ACROSS, AXES } from '../numerics/space.js';
import type { Inertia, SolidBody } from './body.js';
import { momentAbout } from './tensor.js';

const [length, moment] = [numberOf(LENGTH), numberOf(MASS_MOMENT)];

/** What the axes at the origin and those at the centre of mass both have. */
export const ABOUT_POINT: Record<string, Result<Inertia>> = {};
AXES.forEach((axis, rank) => {
  const [next] = ACROSS[axis];
  ABOUT_POINT[`I${axis}`] = { type: moment, of: ({ spread }) => momentAbout(spread, axis) };
  ABOUT_POINT[`I${axis}${next}`] = { type: moment, of: ({ spread }) => spread[axis][next] };
  ABOUT_POINT[`k${axis}`] = { type: length, of: ({ spread, mass }) => Math.sqrt(momentAbout(spread, axis) / mass) };
  ABOUT_POINT[`I${rank + 1}`] = { type: moment, of: (inertia) => inertia.principal(rank).value };
  Object.assign(
    ABOUT_POINT,
    componentResults(`axis${rank + 1}`, PURE, (inertia: Inertia) => inertia.principal(rank).vector),
  );
});

function aboutLine(name: string): [string, Result<SolidBody>][] {
  const I = (body: SolidBody): number => {
    const line = body.lines.get(name);
    return line ? body.momentAbout(line) : NaN;
  };
  return [
    [`axes.${name}.I`, { type: moment, of: I }],
    [`axes.${name}.k`, { type: length, of: (body) => Math.sqrt(I(body) / body.mass) }],
  ];
}

function volumeOf({ parts, volume }: SolidBody): number {
  if (parts.some((part) => part.volume > 0)) return volume;
  throw new Refusal(message('solid.thin'), ['parts']);
}

export function solidResults(lineNames: readonly string[]): Results<SolidBody> {
  return new Map<string, Result<SolidBody>>([
    ['volume', { type: numberOf(VOLUME), of: volumeOf }],
    ['mass', { type: numberOf(MASS), of: ({ mass }) => mass }],
    ...Object.entries(componentResults('centroid', length, ({ centroid }: SolidBody) => centroid)),
    ...prefixed('', ABOUT_POINT, ({ atOrigin }: SolidBody) => atOrigin),
    ...prefixed('centroidal.', ABOUT_POINT, ({ centroidal }: SolidBody) => centroidal),
    ...lineNames.flatMap(aboutLine),
  ]);
}
