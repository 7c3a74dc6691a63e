import {
  depthAt,
  isDrawn,
  neighboursOf,
  slackOf,
  stretchesOf,
  type DrawnPart,
  type Stretch,
} from '../../mechanics/area/boundary.js';
import type { Edge } from '../../mechanics/area/edges.js';
import type { AreaPart } from '../../mechanics/area/parts.js';
import { minus, type Vector } from '../../mechanics/numerics/plane.js';
import { steps } from '../../mechanics/numerics/sums.js';
import { isOblique } from '../page/geometry.js';
import { COLOURS, HIDDEN, OUTLINE, THIN } from '../page/inks.js';
import { lines, region, type Mark } from '../page/marks.js';
import { signedArea } from '../page/polygons.js';

/** Twice as fine as the engine needs, so that a large curve shows no corners. */
export function trace(edge: Edge, from = 0, to = 1): Vector[] {
  const chords = edge.kind === 'segment' ? 1 : Math.ceil(2 * edge.chords * (to - from)) + 1;
  return steps(from, to, chords).map((t) => edge.at(t));
}

/** A part's loops: counter-clockwise round material and clockwise round a hole, so that holes are truly empty. */
export function loopsOf({ outline, sign }: DrawnPart): Vector[][] {
  return outline.loops.map((edges) => {
    const loop = edges.flatMap((edge) => trace(edge).slice(0, -1));
    return signedArea(loop) * sign < 0 ? loop.reverse() : loop;
  });
}

/** Gaps and slivers that are thinner than this share of a part's thickness are rounding, and are not drawn. */
const UNSEEN = 5e-4;

/** Each stretch of a part's edge, with whether there is material at the probes to either side of it. */
function probed(part: DrawnPart, parts: readonly DrawnPart[]): (Stretch & { filled: boolean[] })[] {
  const slack = slackOf(part, UNSEEN);
  const neighbours = neighboursOf(part, parts, slack);
  return [...stretchesOf(part, neighbours, slack)].map((stretch) => ({
    ...stretch,
    filled: stretch.probes.map((probe) => depthAt(probe, neighbours) !== 0),
  }));
}

/** The stretches of edge with material on one side only: not the seams between parts, nor the mouths of notches. */
export function bordersOf(parts: readonly DrawnPart[]): Vector[][] {
  return parts
    .flatMap((part) => probed(part, parts))
    .filter(({ filled }) => new Set(filled).size > 1)
    .map(({ edge, from, to }) => trace(edge, from, to));
}

/** Slanted edges that holes have cut clean away. Dashed, they show what a dimension to a missing corner means. */
export function phantomMarks(parts: readonly AreaPart[], at: (point: Vector) => Vector): Mark {
  const drawn = parts.filter(isDrawn);
  const phantoms = drawn
    .filter(({ sign, spec }) => sign < 0 && spec.shape !== 'sector')
    .flatMap((part) => probed(part, drawn))
    .filter(
      ({ edge, filled }) =>
        edge.kind === 'segment' && isOblique(minus(edge.at(1), edge.at(0))) && !filled.includes(true),
    );
  return lines(
    phantoms.map(({ edge, from, to }) => trace(edge, from, to).map(at)),
    HIDDEN,
  );
}

export function materialMarks(
  parts: readonly AreaPart[],
  at: (point: Vector) => Vector,
  fill: string = COLOURS.area,
): Mark[] {
  const drawn = parts.filter(isDrawn);
  const onPage = (all: Vector[][]): Vector[][] => all.map((points) => points.map(at));
  return [
    region(onPage(drawn.flatMap(loopsOf)), { layer: 'body', fill, weight: 0 }),
    lines(onPage(bordersOf(drawn)), OUTLINE),
  ];
}

/** The edges of parts that do not bound the area, to show how it is divided: dashed where a hole has cut them away. */
export function seamMarks(parts: readonly AreaPart[], at: (point: Vector) => Vector): Mark[] {
  const drawn = parts.filter(isDrawn);
  const stretches = drawn.flatMap((part) => probed(part, drawn).map((stretch) => ({ ...stretch, sign: part.sign })));
  const traced = (own: readonly Stretch[]): Vector[][] =>
    own.map(({ edge, from, to }) => trace(edge, from, to).map(at));
  return [
    lines(traced(stretches.filter(({ filled }) => !filled.includes(false))), THIN),
    lines(traced(stretches.filter(({ filled, sign }) => sign < 0 && !filled.includes(true))), HIDDEN),
  ];
}
