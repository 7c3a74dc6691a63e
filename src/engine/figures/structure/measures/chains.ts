import { cross, dot, type Vector } from '../../../mechanics/numerics/plane.js';
import { sum } from '../../../mechanics/numerics/sums.js';
import { stretchCost } from '../../dimensions/rows.js';
import { stretchesOf, type Stretch } from '../../dimensions/stretches.js';
import type { Length, Survey } from '../../dimensions/survey.js';
import { bearing, DOWN, isOblique, least, opposite } from '../../page/geometry.js';
import { lettering } from '../../page/marks.js';
import type { Stage } from '../stage.js';
import type { Span } from './slanted.js';

/** So many equal lengths in a row are written once: `6 × 3 m`. */
const FEWEST_REPEATS = 7;
/** What it costs a length to stand outside another. */
const STACKING = 55;
/** What it costs to dimension a block through the slope that it stands on. */
const THROUGH_SLOPE = 200;

interface Link {
  readonly length: Length;
  readonly stretches: readonly Stretch[];
  readonly low: number;
  readonly high: number;
  /** The same for lengths that are measured along the same line. */
  readonly track: string;
}

function linkOf({ view }: Stage, length: Length): Link[] {
  const stretches = stretchesOf(length, view, false);
  const [first] = stretches;
  if (!first) return [];
  const { along } = first.side;
  const axis = along.x + 1e-3 * along.y < 0 ? opposite(along) : along;
  const [low = 0, high = 0] = first.feet.map((foot) => dot(foot, axis)).sort((a, b) => a - b);
  const offset = length.bearing ? length.from[0]?.group : Math.round(cross(axis, first.feet[0]));
  return [{ length, stretches, low, high, track: [Math.round(1e4 * bearing(axis)), offset].join() }];
}

/** Lengths that run end to end, the longest chains first. */
function chainsOf(links: readonly Link[]): Link[][] {
  const chains: Link[][] = [];
  for (const link of links.toSorted((a, b) => a.low - b.low || b.high - a.high)) {
    const open = chains.filter((chain) => {
      const last = chain.at(-1);
      return last?.track === link.track && Math.abs(last.high - link.low) < 0.01;
    });
    const chain = least(open, (own) => (own.at(-1)?.length.given.text === link.length.given.text ? 0 : 1));
    if (chain) chain.push(link);
    else chains.push([link]);
  }
  return chains.sort((a, b) => b.length - a.length);
}

const overlaps = (a: Link, b: Link): boolean =>
  a.track === b.track && Math.min(a.high, b.high) - Math.max(a.low, b.low) > 0.01;

function withRepeatsJoined(chain: readonly Length[]): Length[] {
  const runs: Length[][] = [];
  for (const length of chain) {
    const run = runs.at(-1);
    if (run?.[0]?.given.text === length.given.text) run.push(length);
    else runs.push([length]);
  }
  return runs.flatMap((run) => {
    const [first, last] = [run[0], run.at(-1)];
    if (!first || !last || run.length < FEWEST_REPEATS) return run;
    const [start, end] = runsOn(run) ? [first, last] : [last, first];
    const each = /[=+−-]/.test(first.given.text) ? `(${first.given.text})` : first.given.text;
    return [{ ...start, to: end.to, given: { ...first.given, text: `${run.length} × ${each}` } }];
  });
}

const runsOn = ([first, second]: readonly Length[]): boolean => first?.to[0] === second?.from[0];

const chainsAmong = (stage: Stage, lengths: readonly Length[]): Link[][] =>
  chainsOf(lengths.flatMap((length) => linkOf(stage, length)));

/** Lengths along bars, as rows of spans. The shorter come first, and so lie inside. */
export function slantedChains(stage: Stage, lengths: readonly Length[]): Span[][] {
  const longest = (chain: readonly Link[]): number => Math.max(...chain.map(({ low, high }) => high - low));
  return chainsAmong(stage, lengths)
    .sort((a, b) => longest(a) - longest(b))
    .map((chain) =>
      chain.flatMap(({ length, stretches }) =>
        stretches.slice(0, 1).map(({ feet }) => ({ feet, words: lettering(stage.givens.use(length.given)) })),
      ),
    );
}

/** A few links, evenly spread, judge a side as well as hundreds would. */
const sampled = (chain: readonly Link[]): Link[] =>
  chain.filter((_, index) => index % Math.ceil(chain.length / 8) === 0);

/** Puts each chain of lengths on one side of the figure, so that it reads as one row. */
export function inChains(stage: Stage, { sites }: Survey, lengths: readonly Length[]): Length[] {
  const placed: { link: Link; outward: Vector }[] = [];
  const isTruss = stage.layout.members.length > 2;
  const onPage = sites.map(({ at }) => stage.view.at(at.actual));
  const costOf = (link: Link, outward: Vector): number => {
    const stretch = link.stretches.find(({ side }) => dot(side.outward, outward) > 0);
    const inside = placed.filter((other) => dot(other.outward, outward) > 0 && overlaps(other.link, link));
    // A chord's lengths go on its own side, though loads hang there, sooner than across the truss.
    const farSide = Math.max(...onPage.map((point) => dot(point, outward)));
    const across = sum((isTruss && stretch?.feet) || [], (foot) => Math.max(0, farSide - dot(foot, outward)));
    const isUnderSlope = link.length.bearing?.axis === 'x' && isOblique(outward) && outward.y < 0;
    return (
      (stretch ? stretchCost(stage.sheet, stretch) : Infinity) +
      across +
      STACKING * inside.length +
      (isUnderSlope ? THROUGH_SLOPE : 0)
    );
  };
  return chainsAmong(stage, lengths).flatMap((chain) => {
    const sides = (chain[0]?.stretches ?? []).map(({ side }) => side.outward);
    const outward = least(sides, (side) => sum(sampled(chain), (link) => costOf(link, side))) ?? DOWN;
    placed.push(...chain.map((link) => ({ link, outward })));
    return withRepeatsJoined(chain.map(({ length }) => length)).map((length) => ({ ...length, outward }));
  });
}
