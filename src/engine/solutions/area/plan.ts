import type { AxesView } from '../../mechanics/area/axes.js';
import type { AreaSolution } from '../../mechanics/area/model.js';
import { splitResult } from '../../mechanics/geometry/results.js';
import { ARMS, MOMENTS } from './own.js';
import type { Moment, Property } from './shapes.js';

/** One pair of axes, and what is wanted about it. */
export interface AxesTask {
  readonly prefix: string;
  readonly view: AxesView;

  readonly asked: ReadonlySet<string>;
  /** Those needed about these axes, and those needed first about unturned axes at the same origin. */
  readonly moments: ReadonlySet<Moment>;
  readonly unturned: ReadonlySet<Moment>;
}

/** The least working that reaches the asked results. */
export interface AreaPlan {
  readonly axes: readonly AxesTask[];
  readonly needsArea: boolean;
  readonly centroid: readonly ('x' | 'y')[];
  /** What is needed of each part. */
  readonly own: ReadonlySet<Property>;
  /** For a lone region: the moments that are integrated straight about the x and y axes. */
  readonly atOrigin: ReadonlySet<Moment>;
}

export const isFromMohr = (quantity: string): boolean => /^(Imax|Imin|thetaP|mohr\.)/.test(quantity);
const isFirstMoment = (quantity: string): boolean => /^(Q|revolved)/.test(quantity);

function momentsFor(quantity: string): readonly Moment[] {
  if (isFirstMoment(quantity)) return [];
  if (quantity === 'Ixy') return ['Ixy'];
  if (quantity.endsWith('o') || quantity === 'mohr.center') return ['Ix', 'Iy'];
  return isFromMohr(quantity) ? MOMENTS : [quantity.endsWith('x') ? 'Ix' : 'Iy'];
}

function axesTask(solution: AreaSolution, prefix: string, asked: ReadonlySet<string>): AxesTask {
  const view = solution.body.axes(prefix);
  const moments = new Set([...asked].flatMap(momentsFor));
  const needsAll = view.isPrincipal || (view.angle !== 0 && moments.size > 0);
  return { prefix, view, asked, moments, unturned: needsAll ? new Set(MOMENTS) : moments };
}

/** The coordinates of the centroid that a pair of axes needs. */
function centroidFor({ view, asked, unturned }: AxesTask): ('x' | 'y')[] {
  const arms = [...asked].filter(isFirstMoment).flatMap((quantity): readonly ('x' | 'y')[] => {
    if (view.angle !== 0) return ['x', 'y'];
    return quantity.endsWith('x') ? ['y'] : ['x'];
  });
  return [...arms, ...(view.isCentroidal ? [...unturned].flatMap((moment) => ARMS[moment]) : [])];
}

export const isAtOrigin = ({ isCentroidal, origin }: AxesView): boolean =>
  !isCentroidal && origin.x === 0 && origin.y === 0;

export function planArea(solution: AreaSolution, results: ReadonlySet<string>): AreaPlan {
  const names = [...results].filter((name) => !/^(area|centroid\..)$/.test(name)).map(splitResult);
  const axes = [...new Set(names.map(({ prefix }) => prefix))]
    .map((prefix) =>
      axesTask(solution, prefix, new Set(names.filter((n) => n.prefix === prefix).map((n) => n.quantity))),
    )
    .sort((a, b) => Math.abs(a.view.angle) - Math.abs(b.view.angle));
  const wanted = axes.flatMap(centroidFor);
  const centroid = (['x', 'y'] as const).filter((axis) => results.has(`centroid.${axis}`) || wanted.includes(axis));
  const needsArea =
    results.has('area') || centroid.length > 0 || names.some(({ quantity }) => quantity.startsWith('k'));
  const [first, ...others] = solution.parts;
  const isDirect = ({ view }: AxesTask): boolean =>
    others.length === 0 && first?.spec.shape === 'region' && isAtOrigin(view);
  const shifted = axes.filter((task) => !isDirect(task)).flatMap(({ unturned }) => [...unturned]);
  return {
    axes,
    needsArea,
    centroid,
    own: new Set<Property>([
      ...(needsArea || shifted.length > 0 ? (['A'] as const) : []),
      ...centroid,
      ...shifted.flatMap((moment) => [moment, ...ARMS[moment]]),
    ]),
    atOrigin: new Set(axes.filter(isDirect).flatMap(({ unturned }) => [...unturned])),
  };
}
