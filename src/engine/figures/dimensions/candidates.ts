import { pairs } from '../../mechanics/numerics/sums.js';
import {
  ACROSS,
  advance,
  AXES,
  distance3,
  dot3,
  minus3,
  norm3,
  ORIGIN3,
  unit3,
  type Vector3,
} from '../../mechanics/numerics/space.js';
import { inclinationOf } from '../annotations/directions.js';
import type { Given, Givens } from '../givens/givens.js';
import { each, varied, type Varied } from '../givens/varied.js';
import { areParallel, isOblique } from '../page/geometry.js';
import type { Gradient } from './span.js';
import { bearingOf, type Bearing, type Measure, type Pair, type Site, type Survey } from './survey.js';

/** Something that a figure could tell, and how much a draughtsman would rather not. */
export interface Candidate {
  readonly gradient: Gradient;
  readonly cost: number;
  /** None where the eye can see it: that points are level, or in line. */
  readonly measure?: Measure;
}

type Costs = Readonly<Record<Given['kind'], number>>;

const ALONG_AXIS: Costs = { unknown: 0.5, parameter: 1.5, round: 2, ragged: 6, secret: Infinity };
const SYMMETRY = 1.1;
const IN_LINE = 2.8;
/** Working a height out from an equation is better only than reading a rounded one. */
const FROM_EQUATION = 5;
/** Measuring from the end of a curve, and in space, between sites that are in no one plane. */
const [FROM_MINOR, OUT_OF_PLANE] = [0.6, 1.5];
const ANGLE: Costs = { unknown: 0.4, parameter: 3, round: 3.2, ragged: Infinity, secret: Infinity };
const STRAIGHT: Costs = { unknown: 0.6, parameter: 3.6, round: 4, ragged: 8, secret: Infinity };
const SET_OUT: Costs = { unknown: 0.4, parameter: 1.1, round: 1.3, ragged: Infinity, secret: Infinity };
/** A length that is also an answer is shown only if nothing round will do instead. */
const GIVES_AWAY = 3;
/** With more stations than this, each is paired only with its nearest few. */
const FARTHEST_PAIR = 24;

export const runOf = ([from, to]: Pair): Varied<Vector3> =>
  varied((reading) => minus3(to.at[reading], from.at[reading]));

const costOf = (given: Given, costs: Costs): number => costs[given.kind] + (given.isAnswer ? GIVES_AWAY : 0);

/** Lists what could be said of a survey's sites. */
export class Candidates {
  private readonly columns: Map<Site, number>;
  private readonly extent: number;
  /** Lengths below this are rounding error. */
  readonly noise: number;

  constructor(
    private readonly survey: Survey,
    private readonly givens: Givens,
  ) {
    this.columns = new Map(survey.sites.map((site, index) => [site, 3 * index]));
    this.extent = survey.extent;
    this.noise = 1e-7 * this.extent;
  }

  all(): Candidate[] {
    const { sites, lines, ties, turned, axes } = this.survey;
    const level = axes.map(bearingOf);
    const groups = [...new Set(sites.map(({ group }) => group))];
    const alongAxes = groups.flatMap((group) =>
      (turned.get(group) ?? level).flatMap((bearing) =>
        this.along(
          bearing,
          sites.filter((site) => site.group === group && !this.survey.labelled.has(site)),
        ),
      ),
    );
    const tied = ties.flatMap((pair) =>
      level.map(({ along }) => ({ cost: 0, gradient: this.gradient([pair, along.actual]) })),
    );
    const slanted = lines.filter(
      (line) => AXES.filter((axis) => Math.abs(runOf(line).actual[axis]) > this.noise).length > 1,
    );
    return [
      ...tied,
      ...this.survey.radii.map((pair) => ({ cost: 0, gradient: this.gradient([pair, unit3(runOf(pair).actual)]) })),
      ...this.survey.straights.flatMap((straight) => this.onStraight(straight)),
      ...this.implied(level),
      ...this.survey.rectangles.flatMap((corners) => this.square(corners)),
      ...alongAxes,
      ...slanted.flatMap((line) => this.ofLine(line)),
      ...this.inLine(slanted),
    ];
  }

  /** The gradient of a sum of terms, each the run between two sites along some vector. */
  gradient(...terms: (readonly [Pair, Vector3])[]): Gradient {
    const gradient = new Map<number, number>();
    const add = (site: Site, vector: Vector3, sign: number): void =>
      AXES.forEach((axis, index) => {
        const column = (this.columns.get(site) ?? 0) + index;
        if (vector[axis] !== 0) gradient.set(column, (gradient.get(column) ?? 0) + sign * vector[axis]);
      });
    for (const [[from, to], vector] of terms) {
      add(from, vector, -1);
      add(to, vector, 1);
    }
    return gradient;
  }

  /** What a centre or an equation says with no dimension. */
  private implied(level: readonly Bearing[]): Candidate[] {
    const { midways, graphed, sites, origin } = this.survey;
    const halved = midways.flatMap(([center, a, b]) =>
      level.map(({ along }) => ({
        cost: 0,
        gradient: this.gradient([[center, a], along.actual], [[center, b], along.actual]),
      })),
    );
    const solved = graphed.flatMap(({ site, axis }) =>
      sites
        .filter(({ at }) => distance3(at.actual, site.at.actual) <= this.noise)
        .flatMap((other) =>
          origin
            ? [{ cost: FROM_EQUATION, gradient: this.gradient([[origin, other], bearingOf(axis).along.actual]) }]
            : [],
        ),
    );
    return [...halved, ...solved];
  }

  /** Whether extension lines from two stations can lie in one plane with the dimension. */
  private sharePlane({ axis }: Bearing, from: readonly Site[], to: readonly Site[]): boolean {
    if (!axis || !this.survey.axes.includes('z')) return true;
    const areLevel = (a: Site, b: Site): boolean =>
      ACROSS[axis].some((other) => Math.abs(a.at.actual[other] - b.at.actual[other]) <= this.noise);
    return from.some((a) => to.some((b) => areLevel(a, b)));
  }

  private along(bearing: Bearing, sites: readonly Site[]): Candidate[] {
    const stations = this.stations(
      bearing,
      sites.filter(({ skips }) => !bearing.axis || !skips?.includes(bearing.axis)),
    );
    const stationOf = new Map(stations.flatMap((station, index) => station.map((site) => [site, index] as const)));
    const joined = new Map<string, number>();
    for (const line of this.survey.lines) {
      const ends = line
        .map((site) => stationOf.get(site) ?? -1)
        .sort((a, b) => a - b)
        .join();
      const isAlong = Math.abs(dot3(unit3(runOf(line).actual), bearing.along.actual)) > 1 - 1e-9;
      joined.set(ends, Math.max(joined.get(ends) ?? 0, isAlong ? 0.3 : this.survey.outline.has(line) ? 0.25 : 0.1));
    }
    const home = this.survey.origin && stationOf.get(this.survey.origin);
    const measured = stations.flatMap((from, index) => {
      const [first, ...level] = from;
      const gradientTo = (site: Site): Gradient => this.gradient([[first, site], bearing.along.actual]);
      const lengths = stations.slice(index + 1, index + 1 + FARTHEST_PAIR).map((to, skipped): Candidate => {
        const run = runOf([first, to[0]]);
        const given = this.givens.length(varied((reading) => dot3(run[reading], bearing.along[reading])));
        const bond = joined.get(`${index},${index + 1 + skipped}`) ?? 0;
        const isFromHome = home === index || home === index + 1 + skipped;
        const isFromMinor = bond === 0 && [from, to].some((station) => station.every(({ isMinor }) => isMinor));
        const awkwardness =
          ((isFromHome ? 0.1 : 0.25) * skipped) / (skipped + 2) -
          bond -
          (isFromHome ? 0.12 : 0) +
          (isFromMinor ? FROM_MINOR : 0) +
          (this.sharePlane(bearing, from, to) ? 0 : OUT_OF_PLANE);
        const measure: Measure = { kind: 'length', bearing, from, to, given };
        return { measure, gradient: gradientTo(to[0]), cost: costOf(given, ALONG_AXIS) + awkwardness };
      });
      return [...level.map((site) => ({ cost: 0, gradient: gradientTo(site) })), ...lengths];
    });
    return [...measured, ...this.mirrored(bearing, stations)];
  }

  /** An axis of symmetry shows that it lies midway between each station and its mirror image. */
  private mirrored({ axis, along }: Bearing, stations: readonly (readonly [Site, ...Site[]])[]): Candidate[] {
    const { origin } = this.survey;
    if (!origin || !axis || !this.survey.isMirrored(axis)) return [];
    return stations.map(([site], index) => {
      const [image = site] = stations.at(-1 - index) ?? [];
      return {
        cost: SYMMETRY,
        gradient: this.gradient([[origin, site], along.actual], [[origin, image], along.actual]),
      };
    });
  }

  /** The sites in order along a bearing, with those that are level put together. */
  private stations({ along }: Bearing, sites: readonly Site[]): [Site, ...Site[]][] {
    const placeOf = (site: Site): number => dot3(site.at.actual, along.actual);
    const stations: [Site, ...Site[]][] = [];
    for (const site of sites.toSorted((a, b) => placeOf(a) - placeOf(b))) {
      const last = stations.at(-1);
      if (last && placeOf(site) - placeOf(last[0]) <= this.noise) last.push(site);
      else stations.push([site]);
    }
    return stations;
  }

  private ofLine(line: Pair): Candidate[] {
    const run = runOf(line);
    const along = unit3(run.actual);
    const given = this.givens.length(each(run, norm3));
    const measure: Measure = { kind: 'length', from: [line[0]], to: [line[1]], given };
    // Of two lines that would do, the longer has more room for its figures.
    const shortness = 0.1 / (1 + norm3(run.actual) / this.extent);
    const costBy = (own: Given, usual: Costs): number =>
      Math.min(costOf(own, usual), this.survey.setOut.has(line) ? costOf(own, SET_OUT) : Infinity);
    // Along a bar that is set out, short lengths come first, so that they form a chain.
    const order = this.survey.setOut.has(line) ? 0.2 - 2 * shortness : shortness;
    const length = { measure, gradient: this.gradient([line, along]), cost: costBy(given, STRAIGHT) + order };
    if (Math.abs(along.z) > 1e-9 || this.survey.axes.includes('z')) return [length];
    const angle = inclinationOf(run, this.givens).given;
    const gradient = this.gradient([line, { x: -along.y, y: along.x, z: 0 }]);
    return [
      length,
      { measure: { kind: 'inclination', line, given: angle }, gradient, cost: costBy(angle, ANGLE) + shortness },
    ];
  }

  /** The eye sees that a site lies on a straight bar. */
  private onStraight([first, ...rest]: readonly Site[]): Candidate[] {
    const last = rest.pop();
    if (!first || !last) return [];
    const run = runOf([first, last]).actual;
    const across = unit3({ x: -run.y, y: run.x, z: 0 });
    return rest.map((site) => {
      const share = dot3(runOf([first, site]).actual, run) / dot3(run, run);
      const swing = advance(ORIGIN3, across, -share);
      return { cost: 0, gradient: this.gradient([[first, site], across], [[first, last], swing]) };
    });
  }

  /** The right angles of a rectangle. */
  private square(corners: readonly Site[]): Candidate[] {
    const sides = pairs([...corners, ...corners.slice(0, 1)]);
    return pairs(sides).map(([a, b]) => {
      const over = (side: Pair): Vector3 => advance(ORIGIN3, runOf(side).actual, 1 / this.extent);
      return { cost: 0, gradient: this.gradient([a, over(b)], [b, over(a)]) };
    });
  }

  /** Slanted lines that meet and run on straight. */
  private inLine(lines: readonly Pair[]): Candidate[] {
    const flat = lines
      .map((line) => ({ line, run: runOf(line) }))
      .filter(({ run }) => run.actual.z === 0 && isOblique(run.actual));
    return flat.flatMap(({ line, run }, index) =>
      flat.slice(0, index).flatMap((other): Candidate[] => {
        if (!line.some((site) => other.line.includes(site))) return [];
        if (!areParallel(run.actual, other.run.actual) || !areParallel(run.moved, other.run.moved)) return [];
        const [a, b, size] = [run.actual, other.run.actual, norm3(run.actual)];
        const gradient = this.gradient(
          [line, { x: b.y / size, y: -b.x / size, z: 0 }],
          [other.line, { x: -a.y / size, y: a.x / size, z: 0 }],
        );
        return [{ gradient, cost: IN_LINE }];
      }),
    );
  }
}
