import { ANGLE, numberOf } from '../../expressions/types.js';
import { AREA, LENGTH, SECOND_MOMENT, VOLUME } from '../../quantities/dimension.js';
import { prefixed, type Result, type Results } from '../geometry/results.js';
import type { AxesView } from './axes.js';
import type { AreaBody } from './body.js';

const [length, volume, moment] = [numberOf(LENGTH), numberOf(VOLUME), numberOf(SECOND_MOMENT)];

/** The second moments about a pair of axes, and what else the results that follow from them need. */
export type Inertia = Pick<AxesView, 'area' | 'moments' | 'mohr' | 'farthestFibre'>;

const polar = ({ moments }: Inertia): number => moments.Ix + moments.Iy;

export const FROM_MOMENTS: Readonly<Record<string, Result<Inertia>>> = {
  Ix: { type: moment, of: ({ moments }) => moments.Ix },
  Iy: { type: moment, of: ({ moments }) => moments.Iy },
  Ixy: { type: moment, of: ({ moments }) => moments.Ixy },
  Jo: { type: moment, of: polar },
  kx: { type: length, of: ({ moments, area }) => Math.sqrt(moments.Ix / area) },
  ky: { type: length, of: ({ moments, area }) => Math.sqrt(moments.Iy / area) },
  ko: { type: length, of: (axes) => Math.sqrt(polar(axes) / axes.area) },
  Imax: { type: moment, of: ({ mohr }) => mohr.Imax },
  Imin: { type: moment, of: ({ mohr }) => mohr.Imin },
  thetaP: { type: ANGLE, of: ({ mohr }) => mohr.thetaP },
  'mohr.center': { type: moment, of: ({ mohr }) => mohr.center },
  'mohr.radius': { type: moment, of: ({ mohr }) => mohr.radius },
  Sx: { type: volume, of: (axes) => axes.moments.Ix / axes.farthestFibre('x') },
  Sy: { type: volume, of: (axes) => axes.moments.Iy / axes.farthestFibre('y') },
};

/** What every pair of axes has. */
const ABOUT_AXES: Readonly<Record<string, Result<AxesView>>> = {
  Qx: { type: volume, of: (axes) => axes.firstMoment('x') },
  Qy: { type: volume, of: (axes) => axes.firstMoment('y') },
  ...FROM_MOMENTS,
  'revolved.x': { type: volume, of: (axes) => axes.revolved('x') },
  'revolved.y': { type: volume, of: (axes) => axes.revolved('y') },
};

export function areaResults(axesNames: readonly string[]): Results<AreaBody> {
  const prefixes = ['', 'centroidal.', ...axesNames.map((name) => `axes.${name}.`)];
  return new Map<string, Result<AreaBody>>([
    ['area', { type: numberOf(AREA), of: ({ section }) => section.area }],
    ['centroid.x', { type: length, of: ({ section }) => section.centroid.x }],
    ['centroid.y', { type: length, of: ({ section }) => section.centroid.y }],
    ...prefixes.flatMap((prefix) => prefixed(prefix, ABOUT_AXES, (body: AreaBody) => body.axes(prefix))),
  ]);
}
