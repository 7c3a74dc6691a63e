import { ANGLE, numberOf } from '../../expressions/types.js';
import { AREA, LENGTH, SECOND_MOMENT, VOLUME } from '../../quantities/dimension.js';
import { prefixed, type Result, type Results } from '../geometry/results.js';
import type { AxesView } from './axes.js';
import type { AreaBody } from './body.js';

const [length, volume, moment] = [numberOf(LENGTH), numberOf(VOLUME), numberOf(SECOND_MOMENT)];

const polar = ({ unturned }: AxesView): number => unturned.Ix + unturned.Iy;
const gyration = (I: number, { section }: AxesView): number => Math.sqrt(I / section.area);

/** What every pair of axes has. */
const ABOUT_AXES: Record<string, Result<AxesView>> = {
  Qx: { type: volume, of: (axes) => axes.firstMoment('x') },
  Qy: { type: volume, of: (axes) => axes.firstMoment('y') },
  Ix: { type: moment, of: ({ moments }) => moments.Ix },
  Iy: { type: moment, of: ({ moments }) => moments.Iy },
  Ixy: { type: moment, of: ({ moments }) => moments.Ixy },
  Jo: { type: moment, of: polar },
  kx: { type: length, of: (axes) => gyration(axes.moments.Ix, axes) },
  ky: { type: length, of: (axes) => gyration(axes.moments.Iy, axes) },
  ko: { type: length, of: (axes) => gyration(polar(axes), axes) },
  Imax: { type: moment, of: ({ mohr }) => mohr.Imax },
  Imin: { type: moment, of: ({ mohr }) => mohr.Imin },
  thetaP: { type: ANGLE, of: ({ mohr }) => mohr.thetaP },
  'mohr.center': { type: moment, of: ({ mohr }) => mohr.center },
  'mohr.radius': { type: moment, of: ({ mohr }) => mohr.radius },
  Sx: { type: volume, of: (axes) => axes.moments.Ix / axes.farthestFibre('x') },
  Sy: { type: volume, of: (axes) => axes.moments.Iy / axes.farthestFibre('y') },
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
