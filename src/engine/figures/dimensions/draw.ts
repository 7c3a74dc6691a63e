import { dot, minus, type Vector } from '../../mechanics/numerics/plane.js';
import { markDirection } from '../annotations/directions.js';
import type { Drawing } from '../drawing.js';
import { COSTS } from '../page/clutter.js';
import { between, leftOf, step, towards, type Segment } from '../page/geometry.js';
import { GUIDE, SPACER } from '../page/inks.js';
import { labelAt, lettering, line, type Lettering } from '../page/marks.js';
import type { Option, Sheet } from '../page/sheet.js';
import { bareLine, fitsInLine, labelledLine, placesByLine } from './lines.js';
import { adjoins, arrangeRows, endsOf, skyline, standOff, stretchCost } from './rows.js';
import { acrossWall, stretchesOf, type Stretch } from './stretches.js';
import { runOf, type Length, type Measure, type Site, type Survey } from './survey.js';

/** A dimension line that was too short for its label. */
interface Unlabelled {
  readonly words: Lettering;
  readonly ends: Segment;
  readonly outward: Vector;
}

/** Past this cost, a dimension is better put on the thing itself than out at the side. */
const [WALL_INSIDE, LINE_INSIDE] = [55, 120];
const THICKEST_WALL = 70;
const FOOT_GAP = 4;
const OVERRUN = 5;
/** Where along its line a label may sit, the best place first. */
const SHARES = [0.5, 0.36, 0.64, 0.27, 0.73];

/** Draws angles where they are, and lengths in rows round everything that is on the sheet already. */
export function drawMeasures(drawing: Drawing, survey: Survey, measures: readonly Measure[]): void {
  const { sheet, view, givens } = drawing;
  for (const measure of measures) {
    if (measure.kind !== 'inclination') continue;
    const [from, to] = measure.line;
    markDirection(drawing, runOf(measure.line), [view.at(from.at.actual), view.at(to.at.actual)], { isLine: true });
  }
  const lengths = measures.filter((measure) => measure.kind === 'length');
  const wordsOf = ({ given }: Length): Lettering => lettering(givens.use(given));
  const isSpatial = survey.axes.includes('z');
  const edges = isSpatial
    ? []
    : survey.lines
        .filter(([, end]) => !end.isMinor)
        .map(([a, b]): Segment => [view.at(a.at.actual), view.at(b.at.actual)]);
  const seenOf = (sites: readonly Site[]): readonly Site[] =>
    sites.every((site) => survey.unseen.has(site)) ? sites : sites.filter((site) => !survey.unseen.has(site));
  const ways = lengths
    .filter((length) => !drawOnFace(drawing, survey, length, wordsOf))
    .map((length) => stretchesOf({ ...length, from: seenOf(length.from), to: seenOf(length.to) }, view, isSpatial));
  const outside = ways.filter((stretches) => !drawInPlace(sheet, stretches, edges, wordsOf));
  const unlabelled = arrangeRows(sheet, outside).flatMap((row) => drawRow(sheet, row, wordsOf));
  for (const { words, ends, outward } of unlabelled)
    sheet.label(words, between(...ends), { toward: outward }, placesByLine(words, ...ends));
  sheet.clutter.reserved.length = 0;
}

/** Dimensions a hole in a solid on the face that it opens in, if it was surveyed there. */
function drawOnFace(
  { sheet, view }: Drawing,
  { onFaces }: Survey,
  length: Length,
  wordsOf: (length: Length) => Lettering,
): boolean {
  const { from, to } = length;
  const pair = onFaces.find(([a, b]) => (from.includes(a) && to.includes(b)) || (from.includes(b) && to.includes(a)));
  if (!pair) return false;
  const [words, start, end] = [wordsOf(length), view.at(pair[0].at.actual), view.at(pair[1].at.actual)];
  sheet.draw(...bareLine(start, end));
  sheet.label(words, between(start, end, 0.7), {}, placesByLine(words, between(start, end, 0.3), end));
  return true;
}

/** Dimensions a web across its thickness, or labels a line with its length, if it lies deep in the figure. */
function drawInPlace(
  sheet: Sheet,
  stretches: readonly Stretch[],
  edges: readonly Segment[],
  wordsOf: (length: Length) => Lettering,
): boolean {
  const [stretch] = stretches;
  if (stretch?.length.outward) return false;
  const limit = stretch?.length.bearing ? WALL_INSIDE : LINE_INSIDE;
  if (!stretch || stretches.some((way) => stretchCost(sheet, way) < limit)) return false;
  const { side, feet, length } = stretch;
  const words = wordsOf(length);
  if (!length.bearing) {
    if (!fitsInLine(words, ...feet)) sheet.label(words, between(...feet), { toward: side.outward, gap: 8 });
    else sheet.choose(stretches.flatMap((way) => alongside(sheet, way, words)));
    return true;
  }
  const [low, high] = endsOf(stretch);
  const options = (high - low > THICKEST_WALL ? [] : acrossWall(stretch, edges)).flatMap((depth, order) => {
    const ends: Segment = [side.at(low, depth), side.at(high, depth)];
    return placesByLine(words, ...ends).map(({ marks, cost }) => ({
      marks: [...marks, ...bareLine(...ends)],
      cost: cost + order,
    }));
  });
  return sheet.choose(options) !== undefined;
}

/** Ways to dimension a slanted line close beside it. */
function alongside(sheet: Sheet, { side, feet }: Stretch, words: Lettering): Option[] {
  return [0, 10, 22, 36].flatMap((more) => {
    const offset = standOff(side, words) + 6 + more;
    const [from, to] = [step(feet[0], side.outward, offset), step(feet[1], side.outward, offset)];
    const extensions = feet.map((foot) => sheet.broken([foot, step(foot, side.outward, offset + OVERRUN)], GUIDE));
    return [0.5, 0.35, 0.65].map((share, order) => ({
      marks: [
        ...labelledLine(words, from, to, fitsInLine(words, from, between(from, to, 0.7)) ? share : 0.5),
        ...extensions,
      ],
      cost: more + 5 * order,
    }));
  });
}

function drawRow(sheet: Sheet, row: readonly Stretch[], wordsOf: (length: Length) => Lettering): Unlabelled[] {
  const depth = Math.max(...row.map((stretch) => depthFor(sheet, stretch, wordsOf(stretch.length))));
  const unlabelled: Unlabelled[] = [];
  const extensions = row.flatMap(({ side, feet, jog }) => [
    ...feet.map((foot) =>
      sheet.broken([step(foot, side.outward, FOOT_GAP), side.at(side.placeOf(foot), depth + OVERRUN)], GUIDE),
    ),
    ...(jog ? [sheet.broken(jog, GUIDE)] : []),
  ]);
  sheet.draw(...extensions);
  for (const stretch of row) {
    const { side } = stretch;
    const [low, high] = endsOf(stretch);
    const [words, from, to] = [wordsOf(stretch.length), side.at(low, depth), side.at(high, depth)];
    if (fitsInLine(words, from, to)) {
      const shares = SHARES.filter((share) =>
        fitsInLine(words, from, between(from, to, 2 * Math.min(share, 1 - share))),
      );
      const places = shares.map((share, order) => ({
        share,
        marks: [labelAt(words, between(from, to, share))],
        cost: 20 * order,
      }));
      sheet.draw(...labelledLine(words, from, to, sheet.best(places)?.share));
      continue;
    }
    const isFree = (end: number): boolean =>
      !row.some(
        (other) =>
          other !== stretch && adjoins(other, stretch) && endsOf(other).some((place) => Math.abs(place - end) < 0.01),
      );
    sheet.draw(...bareLine(from, to, [isFree(low), isFree(high)]), roomFor(words, stretch, between(from, to)));
    unlabelled.push({ words, ends: [from, to], outward: side.outward });
  }
  // The next row's extension lines would hem these in, so those that have room outside the row take it now.
  return unlabelled.filter(({ words, ends, outward }) => {
    const square = leftOf(towards(...ends));
    const isOutside = ({ marks }: Option): boolean =>
      marks.every(
        (mark) => mark.kind === 'label' && dot(minus(mark.center, ends[0]), square) * dot(outward, square) > -1,
      );
    const isClear = ({ marks }: Option): boolean => marks.every((mark) => sheet.clutter.cost(mark) < COSTS.labelOnAxis);
    return !sheet.choose(placesByLine(words, ...ends).filter((place) => isOutside(place) && isClear(place)));
  });
}

function depthFor(sheet: Sheet, stretch: Stretch, words: Lettering): number {
  const { side, feet } = stretch;
  const [low, high] = endsOf(stretch);
  const middle = (low + high) / 2;
  const half = Math.max(words.width, words.height) / 2;
  const underLabel = skyline(sheet, side, [middle - half, middle + half]) + standOff(side, words);
  const underLine = Math.max(
    skyline(sheet, side, [low - 4, high + 4]) + 12,
    ...feet.map((foot) => side.depthOf(foot) + 20),
  );
  return Math.max(underLabel, underLine);
}

/** An unseen mark that keeps the next row far enough out for a label that is placed later. */
function roomFor(words: Lettering, { side }: Stretch, middle: Vector): ReturnType<typeof line> {
  return line([middle, step(middle, side.outward, Math.min(18, standOff(side, words)))], SPACER);
}
