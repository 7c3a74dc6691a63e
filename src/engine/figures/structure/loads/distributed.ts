import { cross, distance, dot, minus, type Vector } from '../../../mechanics/numerics/plane.js';
import { steps, sum } from '../../../mechanics/numerics/sums.js';
import type { DistributedLoad, Size } from '../../../mechanics/structure/layout/types.js';
import { message } from '../../../messages/message.js';
import { translate } from '../../../messages/translate.js';
import { INTENSITY } from '../../../quantities/dimension.js';
import { formatUnit } from '../../../quantities/format.js';
import { workingUnit } from '../../../quantities/working-units.js';
import { arrow } from '../../annotations/arrows.js';
import { directionInWords } from '../../annotations/directions.js';
import { formulaTex } from '../../givens/equations.js';
import { each, type Varied } from '../../givens/varied.js';
import {
  areParallel,
  between,
  distanceToSegment,
  leftOf,
  opposite,
  step,
  towards,
  type Segment,
} from '../../page/geometry.js';
import { COLOURS, type Ink } from '../../page/inks.js';
import { labelBeside, lettering, line, polygon } from '../../page/marks.js';
import { HALF_BEAM } from '../bodies/blocks.js';
import { placeOf, type Stage } from '../stage.js';
import { writeSize } from './sizes.js';

const INK: Ink = { layer: 'load', stroke: COLOURS.load, width: 1.1, opaque: true };
const TINT: Ink = { layer: 'ground', fill: '#fdeceb', weight: 0, opaque: true };
const [TALLEST, LOWEST, SPACING] = [46, 20, 19];
const SAMPLES = 48;

/** A load's intensity at even steps along it. An unknown counts as `typical`. */
function profileOf(load: DistributedLoad, typical: number): number[] {
  const valueOf = ({ known, perUnknown }: Size): number =>
    known + typical * sum([...perUnknown.values()], (factor) => factor);
  return steps(0, distance(load.from, load.to), SAMPLES).map((along) => valueOf(load.intensityAt(along)) || 0);
}

const peakOf = (profile: readonly number[]): number => Math.max(...profile.map(Math.abs).filter(Number.isFinite));

/** A load that is on the page, and how far it stands from its beam. */
interface Band {
  readonly load: DistributedLoad;
  readonly heights: readonly number[];
  readonly top: number;
}

/** Whether a load would be drawn over one that is there, and so has to stand on it. */
function covers(band: Band, { from, to, direction, projected }: DistributedLoad, heights: readonly number[]): boolean {
  // A load per horizontal length is drawn level, above a sloping beam's other loads.
  if (projected !== band.load.projected && from.y !== to.y) return false;
  const [along, length] = [towards(from, to), distance(from, to)];
  const ends = [band.load.from, band.load.to].map((end) => minus(end, from));
  const places = ends.map((end) => dot(end, along));
  const shared = Math.min(length, Math.max(...places)) - Math.max(0, Math.min(...places));
  const net = (own: readonly number[]): number => sum(own, (height) => height);
  const isSameSide = dot(direction, band.load.direction) * net(heights) * net(band.heights) > 0;
  return isSameSide && shared > 1e-6 * length && ends.every((end) => Math.abs(cross(along, end)) < 1e-6 * length);
}

interface LoadLabel {
  readonly text: string;
  readonly at: Vector;
  readonly toward: Vector;
  /** The ends of the stretch that has this intensity, and for a uniform load, other places along it. */
  readonly ends: readonly Vector[];
  readonly along?: readonly Vector[];
}

/** Where one load runs on into the next at the same intensity, one label serves both. */
const adjoin = (a: LoadLabel, b: LoadLabel): boolean =>
  a.ends.some((end) => b.ends.some((own) => distance(end, own) < 12));

/** Draws them all to one scale. */
export function drawDistributed(stage: Stage, loads: readonly Varied<DistributedLoad>[]): void {
  const typical = Math.max(0, ...loads.map(({ actual }) => peakOf(profileOf(actual, 0)))) || 1;
  const profiles = loads.map(({ actual }) => profileOf(actual, typical));
  const highest = Math.max(...profiles.map(peakOf));
  const drawn: Band[] = [];
  const labels = loads.flatMap((load, index) => {
    const profile = profiles[index] ?? [];
    const peak = peakOf(profile);
    const heights = profile.map(
      (value) => Math.max(-1, Math.min(1, value / peak)) * Math.max(LOWEST, (TALLEST * peak) / highest),
    );
    if (!(peak > 0)) return [];
    const lift = Math.max(0, ...drawn.filter((band) => covers(band, load.actual, heights)).map(({ top }) => top));
    drawn.push({ load: load.actual, heights, top: lift + peakOf(heights) + 1 });
    return labelsOf(stage, load, drawProfile(stage, load.actual, heights, lift), heights);
  });
  const distinct: LoadLabel[] = [];
  for (const label of labels) {
    const index = distinct.findIndex((other) => other.text === label.text && adjoin(other, label));
    const same = distinct[index];
    if (same)
      distinct[index] = {
        ...same,
        ends: [...same.ends, ...label.ends],
        along: same.along && [...same.along, ...(label.along ?? [])],
      };
    else distinct.push(label);
  }
  for (const { text, at, toward, along } of distinct) {
    const words = lettering(text, COLOURS.load);
    const places = along?.map((spot, order) => ({ marks: [labelBeside(words, spot, toward, 5)], cost: 3 * order }));
    stage.sheet.label(words, at, { toward, gap: 5 }, places);
  }
}

/** Returns the line through the tails of the arrows. */
function drawProfile(
  stage: Stage,
  { on, from, to, direction, projected }: DistributedLoad,
  heights: readonly number[],
  lift: number,
): Vector[] {
  const [a, b] = [placeOf(stage, from), placeOf(stage, to)];
  const level = Math.max(a.y, b.y);
  const base: Segment = projected
    ? [
        { x: a.x, y: level },
        { x: b.x, y: level },
      ]
    : [a, b];
  const skin = stage.shapes.get(on)?.kind === 'bars' ? HALF_BEAM + 0.5 : 1;
  const aside = areParallel(towards(a, b), direction) ? HALF_BEAM + 6 : 0;
  const footAt = (share: number, height: number): Vector =>
    step(step(between(...base, share), leftOf(direction), aside), direction, -(Math.sign(height) || 1) * (skin + lift));
  const feet = heights.map((height, index) => footAt(index / SAMPLES, height));
  const tails = feet.map((foot, index) => step(foot, direction, -(heights[index] ?? 0)));
  if (aside === 0) stage.sheet.draw(polygon([...feet, ...tails.toReversed()], TINT), line(tails, INK));
  const count =
    [48, 24, 16, 12, 8, 6, 4, 3, 2].find((arrows) => distance(...base) / arrows >= (aside ? TALLEST + 6 : SPACING)) ??
    1;
  for (let index = 0; index <= SAMPLES; index += SAMPLES / count) {
    const [tail, foot] = [tails[index], feet[index]];
    // Arrows that lie along the beam stay within its loaded length.
    const overhangs = aside > 0 && tail !== undefined && distanceToSegment(tail, base) > aside + 8;
    if (tail && foot && !overhangs && distance(tail, foot) > 9) stage.sheet.draw(...arrow(tail, foot, INK));
  }
  return tails;
}

function labelsOf(
  stage: Stage,
  load: Varied<DistributedLoad>,
  tails: readonly Vector[],
  heights: readonly number[],
): LoadLabel[] {
  const { sheet, givens } = stage;
  const { from, to, direction, shape, formulas, projected } = load.actual;
  const [start, end] = [0, 1].map((share) => {
    const formula = formulas[share] ?? formulas[0];
    if (!formula) return '';
    if (formula.names.has('s')) return equationOf(stage, load.actual);
    const { text, sense } = writeSize(
      stage,
      each(load, (own) => own.intensityAt(share * distance(own.from, own.to))),
      formula,
      INTENSITY,
    );
    return sense === 0 ? '0' : text;
  });
  const senseAt = (index: number): number => Math.sign(heights[index] ?? 0);
  const isFormula = formulas.some(({ names }) => names.has('s'));
  const isReversed = !isFormula && heights.every((height) => height <= 0);
  const signedText = (text = '', index: number): string =>
    !isFormula && !isReversed && senseAt(index) < 0 ? `−${text}` : text;
  const way = directionInWords(
    each(load, (own) => (isReversed ? opposite(own.direction) : own.direction)),
    givens,
  );
  const values = { from: from.name, to: to.name, way, start: signedText(start, 0), end: signedText(end, SAMPLES) };
  sheet.say(isFormula ? 'figure.curvedLoad' : shape === 'uniform' ? 'figure.uniformLoad' : 'figure.linearLoad', values);
  if (projected) sheet.say('figure.projected', values);
  if (isFormula) sheet.say('figure.fromStart', { ...values, unit: formatUnit(givens.instance.problem.units.length) });
  const isUniform = start === end && senseAt(0) === senseAt(SAMPLES);
  const places =
    isFormula || isUniform
      ? [[SAMPLES / 2, start] as const]
      : ([
          [0, start],
          [SAMPLES, end],
        ] as const);
  return places.flatMap(([index, text = '0']) => {
    const at = tails[index];
    // A uniform load's size may stand anywhere along it.
    const along = isFormula || !isUniform ? undefined : [24, 18, 30, 12, 36, 6, 42].flatMap((own) => tails[own] ?? []);
    const toward = senseAt(index) < 0 ? direction : opposite(direction);
    const ends = (along ? [0, SAMPLES] : [index]).flatMap((own) => tails[own] ?? []);
    return at && text !== '0' ? [{ text, at, toward, ends, along }] : [];
  });
}

function equationOf({ givens, sheet }: Stage, { formulas: [formula], from }: DistributedLoad): string {
  if (!formula) return '';
  const { scope, problem } = givens.instance;
  const unit = workingUnit(INTENSITY, problem.units);
  const tex = formulaTex({ formula, scope }, new Map([['s', 's']]), givens, sheet.locale);
  sheet.note(
    translate(message('figure.startNote', { unit: formatUnit(problem.units.length), from: from.name }), sheet.locale),
  );
  return `$w = ${tex}$${unit ? ` [${formatUnit(unit)}]` : ''}`;
}
