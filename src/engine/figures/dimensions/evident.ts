import {
  advance,
  distance3,
  dot3,
  inPlane,
  norm3,
  ORIGIN3,
  unit3,
  type Vector3,
} from '../../mechanics/numerics/space.js';
import { pairs } from '../../mechanics/numerics/sums.js';
import { areParallel, isOblique } from '../page/geometry.js';
import type { Gradient } from './span.js';
import { runOf, type Pair, type Site, type Survey } from './survey.js';

/** Something that a figure tells with no dimension, and how much a draughtsman would rather not rely on it. */
export interface Evidence {
  readonly gradient: Gradient;
  readonly cost: number;
}

const TOUCHING = 1.2;
const IN_LINE = 2.8;
/** Working a height out from an equation is better only than reading a rounded one. */
const FROM_EQUATION = 5;

const free = (gradient: Gradient): Evidence => ({ gradient, cost: 0 });

/** All that lines, radii and equations tell of a survey's sites. */
export function evident(survey: Survey, slanted: readonly Pair[]): Evidence[] {
  const axes = survey.axes.map((axis) => inPlane(axis, 0, 0, 1));
  return [
    ...survey.ties.flatMap((pair) => axes.map((along) => free(survey.gradient([pair, along])))),
    ...survey.radii.map((pair) => free(survey.gradient([pair, unit3(runOf(pair).actual)]))),
    ...survey.midways.flatMap(([center, a, b]) =>
      axes.map((along) => free(survey.gradient([[center, a], along], [[center, b], along]))),
    ),
    ...survey.straights.flatMap((straight) => onStraight(survey, straight)),
    ...survey.rectangles.flatMap((corners) => square(survey, corners)),
    ...survey.sites.flatMap((site) => axes.flatMap((along) => touching(survey, site, along))),
    ...fromEquations(survey),
    ...inLine(survey, slanted),
  ];
}

/** The eye sees that a site lies on a straight bar. */
function onStraight(survey: Survey, [first, ...rest]: readonly Site[]): Evidence[] {
  const last = rest.pop();
  if (!first || !last) return [];
  const run = runOf([first, last]).actual;
  const across = unit3({ x: -run.y, y: run.x, z: 0 });
  return rest.map((site) => {
    const share = dot3(runOf([first, site]).actual, run) / dot3(run, run);
    return free(survey.gradient([[first, site], across], [[first, last], advance(ORIGIN3, across, -share)]));
  });
}

/** The right angles of a rectangle. */
function square(survey: Survey, corners: readonly Site[]): Evidence[] {
  const over = (side: Pair): Vector3 => advance(ORIGIN3, runOf(side).actual, 1 / survey.extent);
  return pairs(pairs([...corners, ...corners.slice(0, 1)])).map(([a, b]) =>
    free(survey.gradient([a, over(b)], [b, over(a)])),
  );
}

/** A circle that touches a point, or a line square to `along`, has its centre one radius away. */
function touching(survey: Survey, center: Site, along: Vector3): Evidence[] {
  const { rim, at } = center;
  if (rim === undefined) return [];
  const noise = 1e-7 * rim;
  return [rim, -rim].flatMap((reach) => {
    const tip = advance(at.actual, along, reach);
    const gap = (site: Site): number => distance3(site.at.actual, tip);
    const isTangent = (line: Pair): boolean =>
      Math.abs(dot3(runOf(line).actual, along)) <= noise &&
      gap(line[0]) + gap(line[1]) - norm3(runOf(line).actual) <= 1e-5 * noise;
    const touched = survey.sites.find((site) => gap(site) <= noise) ?? survey.lines.find(isTangent)?.[0];
    return touched ? [{ cost: TOUCHING, gradient: survey.gradient([[center, touched], along]) }] : [];
  });
}

/** A corner at the end of a curve has the height that the curve's equation gives. */
function fromEquations(survey: Survey): Evidence[] {
  const { graphed, sites, origin } = survey;
  if (!origin) return [];
  const noise = 1e-7 * survey.extent;
  return graphed.flatMap(({ site, axis }) =>
    sites
      .filter(({ at }) => distance3(at.actual, site.at.actual) <= noise)
      .map((other) => ({ cost: FROM_EQUATION, gradient: survey.gradient([[origin, other], inPlane(axis, 0, 0, 1)]) })),
  );
}

/** Slanted lines that meet and run on straight. */
function inLine(survey: Survey, lines: readonly Pair[]): Evidence[] {
  const flat = lines
    .map((line) => ({ line, run: runOf(line) }))
    .filter(({ run }) => run.actual.z === 0 && isOblique(run.actual));
  return flat.flatMap(({ line, run }, index) =>
    flat.slice(0, index).flatMap((other): Evidence[] => {
      if (!line.some((site) => other.line.includes(site))) return [];
      if (!areParallel(run.actual, other.run.actual) || !areParallel(run.moved, other.run.moved)) return [];
      const [a, b, size] = [run.actual, other.run.actual, norm3(run.actual)];
      const gradient = survey.gradient(
        [line, { x: b.y / size, y: -b.x / size, z: 0 }],
        [other.line, { x: -a.y / size, y: a.x / size, z: 0 }],
      );
      return [{ gradient, cost: IN_LINE }];
    }),
  );
}
