import { ACROSS, AXES, dot3, norm3, unit3 } from '../../mechanics/numerics/space.js';
import { inclinationOf } from '../annotations/directions.js';
import type { Given, Givens } from '../givens/givens.js';
import { each, varied } from '../givens/varied.js';
import { evident, type Evidence } from './evident.js';
import type { Gradient } from './span.js';
import { bearingOf, runOf, type Bearing, type Measure, type Pair, type Site, type Survey } from './survey.js';

/** Something that a figure could tell, and how much a draughtsman would rather not. */
export interface Candidate extends Evidence {
  /** None where the eye can see it: that points are level, or in line. */
  readonly measure?: Measure;
}

type Costs = Readonly<Record<Given['kind'], number>>;

const ALONG_AXIS: Costs = { unknown: 0.5, parameter: 1.5, round: 2, ragged: 6, secret: Infinity };
const SYMMETRY = 1.1;
/** What is gained by measuring from the origin, as the author did. */
const FROM_ORIGIN = 0.18;
/** Measuring from the end of a curve, and in space, between sites that are in no one plane. */
const [FROM_MINOR, OUT_OF_PLANE] = [0.6, 1.5];
const ANGLE: Costs = { unknown: 0.4, parameter: 3, round: 3.2, ragged: Infinity, secret: Infinity };
const STRAIGHT: Costs = { unknown: 0.6, parameter: 3.6, round: 4, ragged: 8, secret: Infinity };
const SET_OUT: Costs = { unknown: 0.4, parameter: 1.1, round: 1.3, ragged: Infinity, secret: Infinity };
/** A length that is also an answer is shown only if nothing round will do instead. */
const GIVES_AWAY = 3;
/** With more stations than this, each is paired only with its nearest few. */
const FARTHEST_PAIR = 24;

const costOf = (given: Given, costs: Costs): number => costs[given.kind] + (given.isAnswer ? GIVES_AWAY : 0);

/** Lists what could be said of a survey's sites. */
export class Candidates {
  private readonly extent: number;
  /** Lengths below this are rounding error. */
  readonly noise: number;

  constructor(
    private readonly survey: Survey,
    private readonly givens: Givens,
  ) {
    this.extent = survey.extent;
    this.noise = 1e-7 * this.extent;
  }

  all(): Candidate[] {
    const { sites, lines, turned, axes } = this.survey;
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
    const slanted = lines.filter(
      (line) =>
        !line.some((site) => this.survey.labelled.has(site)) &&
        AXES.filter((axis) => Math.abs(runOf(line).actual[axis]) > this.noise).length > 1,
    );
    return [...evident(this.survey, slanted), ...alongAxes, ...slanted.flatMap((line) => this.ofLine(line))];
  }

  /** Whether extension lines from two stations can lie in one plane with the dimension. */
  private sharePlane({ axis }: Bearing, from: readonly Site[], to: readonly Site[]): boolean {
    if (!axis || !this.survey.axes.includes('z')) return true;
    const areLevel = (a: Site, b: Site): boolean =>
      ACROSS[axis].some((other) => Math.abs(a.at.actual[other] - b.at.actual[other]) <= this.noise);
    return from.some((a) => to.some((b) => areLevel(a, b)));
  }

  /** How much more natural it is to measure between two places when a line joins them. */
  private bondOf(line: Pair, { along }: Bearing): number {
    if (this.survey.onFaces.includes(line) || this.survey.diameters.has(line)) return 0.48;
    if (Math.abs(dot3(unit3(runOf(line).actual), along.actual)) > 1 - 1e-9) return 0.3;
    return this.survey.outline.has(line) ? 0.25 : 0.1;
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
      joined.set(ends, Math.max(joined.get(ends) ?? 0, this.bondOf(line, bearing)));
    }
    const home = this.survey.origin && stationOf.get(this.survey.origin);
    const measured = stations.flatMap((from, index) => {
      const [first, ...level] = from;
      const gradientTo = (site: Site): Gradient => this.survey.gradient([[first, site], bearing.along.actual]);
      const lengths = stations.slice(index + 1, index + 1 + FARTHEST_PAIR).map((to, skipped): Candidate => {
        const run = runOf([first, to[0]]);
        const given = this.givens.length(varied((reading) => dot3(run[reading], bearing.along[reading])));
        const bond = joined.get(`${index},${index + 1 + skipped}`) ?? 0;
        const isFromHome = home === index || home === index + 1 + skipped;
        const isFromMinor = bond === 0 && [from, to].some((station) => station.every(({ isMinor }) => isMinor));
        const awkwardness =
          ((isFromHome ? 0.1 : 0.25) * skipped) / (skipped + 2) -
          bond -
          (isFromHome ? FROM_ORIGIN : 0) +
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
    const { origin, centered } = this.survey;
    const own = stations.flatMap((station) => station.find((site) => site !== origin) ?? []);
    const isOnAxis = origin && axis && this.survey.isMirrored(axis);
    const [first, last] = isOnAxis ? [origin, origin] : axis && centered.has(axis) ? [own[0], own.at(-1)] : [];
    if (!first || !last) return [];
    return own.map((site, index) => ({
      cost: SYMMETRY,
      gradient: this.survey.gradient([[first, site], along.actual], [[last, own.at(-1 - index) ?? site], along.actual]),
    }));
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
    const length = { measure, gradient: this.survey.gradient([line, along]), cost: costBy(given, STRAIGHT) + order };
    if (Math.abs(along.z) > 1e-9 || this.survey.axes.includes('z')) return [length];
    const angle = inclinationOf(run, this.givens).given;
    const gradient = this.survey.gradient([line, { x: -along.y, y: along.x, z: 0 }]);
    return [
      length,
      { measure: { kind: 'inclination', line, given: angle }, gradient, cost: costBy(angle, ANGLE) + shortness },
    ];
  }
}
