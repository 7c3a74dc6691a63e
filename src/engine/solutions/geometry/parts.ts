import { AXES, type Axis3, type Vector3 } from '../../mechanics/numerics/space.js';
import { decimalMark } from '../../messages/locale.js';
import { message, type Message } from '../../messages/message.js';
import { calc, evaluate, sumOf, type Arithmetic, type named } from '../arithmetic.js';
import { amountTex, type Measure, type Sheet } from '../sheet.js';

/** One of a body's parts, as the working refers to it. */
export class PartLabel {
  constructor(
    /** The subscript of its symbols: empty for a part that is the whole body. */
    readonly number: string,
    readonly isAlone: boolean,
    readonly isHole = false,
  ) {}

  /** `A₁`, or `Ī_{x,1}`. */
  symbol(letter: string, subscript = ''): string {
    const below = [subscript, this.number].filter(Boolean).join(',');
    return below ? `${letter}_{${below}}` : letter;
  }

  centroid(axis: Axis3): string {
    return this.symbol(`\\bar{${axis}}`);
  }

  /** What the whole body's `result` is tagged with, if this part is the whole body. */
  result(name: string): string | undefined {
    return this.number === '' ? name : undefined;
  }
}

export const WHOLE_BODY = new PartLabel('', true);

/** A part's number within `whole`, after `prefix`. The only part stands for the whole, and takes its symbols. */
export function labelOf(
  parts: readonly unknown[],
  index: number,
  sign = 1,
  whole = WHOLE_BODY,
  prefix = '',
): PartLabel {
  return parts.length === 1 ? whole : new PartLabel(`${prefix}${index + 1}`, false, sign < 0);
}

/** A size that a shape's formulas use, and what it measures. */
export type Size = readonly [symbol: ReturnType<typeof named>, measure: Measure | undefined];

/** "Part 2 is a hole: a circle, with r = 20 mm." */
export function introduce(sheet: Sheet, label: PartLabel, shape: Message, sizes: readonly Size[] = []): void {
  const values = sizes.map(([symbol, measure]) => `$${symbol.name} = ${sheet.tex(evaluate(symbol), measure)}$`);
  const what = values.length > 0 ? message('working.withSizes', { shape, sizes: values }) : shape;
  const key = label.isAlone ? 'working.onlyPart' : label.isHole ? 'working.holePart' : 'working.part';
  sheet.say(message(key, { number: label.number, what }));
}

export function pointTex(sheet: Sheet, coordinates: readonly number[], figures?: number): string {
  const items = coordinates.map((value) => amountTex({ value, figures }, sheet.locale));
  return `\\left(${items.join(decimalMark(sheet.locale) === ',' ? ';\\ ' : ',\\ ')}\\right)`;
}

/** The length of a straight run, by Pythagoras unless it lies along an axis. */
export function lengthOfRun(run: Vector3): Arithmetic {
  const legs = AXES.map((axis) => Math.abs(run[axis])).filter((leg) => leg > 0);
  return legs.length > 1 ? calc`sqrt(${sumOf(legs.map((leg) => calc`${leg}^2`))})` : sumOf(legs);
}
