import {
  boundsOf,
  distance,
  dot,
  FULL_TURN,
  heading,
  minus,
  type Bounds,
  type Vector,
} from '../../mechanics/numerics/plane.js';
import { steps, sum } from '../../mechanics/numerics/sums.js';
import { message, type MessageKey, type MessageValue } from '../../messages/message.js';
import { translate } from '../../messages/translate.js';
import type { Figure } from '../figure.js';
import { isolated } from '../text/phrases.js';
import { plainText } from '../text/runs.js';
import { Clutter, COSTS } from './clutter.js';
import { bearing, between, RIGHT, step, UP, type Segment } from './geometry.js';
import { GUIDE, type Ink } from './inks.js';
import {
  labelAt,
  labelBeside,
  lettering,
  line,
  lines,
  segmentsOf,
  shifted,
  type Lettering,
  type Mark,
  type Path,
} from './marks.js';
import { writeSvg } from './svg.js';

/** One way to draw something, and how much worse it is than the ideal before any clutter is counted. */
export interface Option {
  readonly marks: readonly Mark[];
  readonly cost: number;
}

export interface Nearby {
  /** The side on which the label would rather be. */
  readonly toward?: Vector;
  readonly gap?: number;
}

const [GUTTER, WIDEST_PAGE, WIDEST_NOTE] = [28, 720, 600];
const LEADER_LENGTHS = [22, 34, 50, 72, 100, 140, 200, 300, 450, 700];

/** A figure in the making: its marks, and the sentences that describe them. */
export class Sheet {
  readonly marks: Mark[] = [];
  readonly clutter = new Clutter();
  private readonly sentences = new Set<string>();
  private readonly notes = new Set<string>();

  constructor(readonly locale: string) {}

  get bounds(): Bounds {
    return boundsOf(this.marks.flatMap(segmentsOf).flat());
  }

  draw(...marks: readonly Mark[]): void {
    for (const mark of marks) {
      this.marks.push(mark);
      this.clutter.add(mark);
    }
  }

  /** The option that sits best among what is there already. */
  best<T extends Option>(options: readonly T[]): T | undefined {
    let [best, lowest]: [T | undefined, number] = [undefined, Infinity];
    for (const option of options.toSorted((a, b) => a.cost - b.cost)) {
      if (option.cost >= lowest) break;
      let cost = option.cost;
      for (const mark of option.marks) if (cost < lowest) cost += this.clutter.cost(mark);
      if (cost < lowest) [best, lowest] = [option, cost];
    }
    return best;
  }

  choose<T extends Option>(options: readonly T[]): T | undefined {
    const best = this.best(options);
    if (best) this.draw(...best.marks);
    return best;
  }

  /** Puts a label by a point, or in one of `places`; or if there is no room there, farther off on a leader. */
  label(words: Lettering, point: Vector, nearby: Nearby = {}, places = placesNear(words, point, nearby)): void {
    const near = this.best(places);
    const isClear = near && sum(near.marks, (mark) => this.clutter.cost(mark)) < COSTS.lineOnLabel;
    this.choose(isClear ? [near] : [...places, ...placesOnLeaders(words, point, nearby)]);
  }

  /** A thin line that breaks off for labels, arrows and supports. */
  broken([from, to]: Segment, ink: Ink): Path {
    const pieces: Vector[][] = [[]];
    for (const share of steps(0, 1, Math.ceil(Math.min(distance(from, to), 2000) / 1.5))) {
      const point = between(from, to, share);
      if (this.clutter.isTaken(point)) pieces.push([]);
      else pieces.at(-1)?.splice(1, 1, point);
    }
    return lines(
      pieces.filter(([start, end]) => start && end && distance(start, end) > 5),
      ink,
    );
  }

  /** Takes in another view, to the right of this one if the page stays narrow enough, or else below it. */
  adjoin(other: Sheet): void {
    const [own, its] = [this.bounds, other.bounds];
    const offset = minus(between(own.min, own.max), between(its.min, its.max));
    const fitsBeside = own.max.x - own.min.x + GUTTER + its.max.x - its.min.x <= WIDEST_PAGE;
    const shift = fitsBeside
      ? { ...offset, x: own.max.x + GUTTER - its.min.x }
      : { ...offset, y: own.min.y - GUTTER - its.max.y };
    this.draw(...other.marks.map((mark) => shifted(mark, shift)));
    for (const note of other.notes) this.notes.add(note);
    for (const sentence of other.sentences) this.sentences.add(sentence);
  }

  /** Writes a line of text under what is drawn so far. */
  caption(text: string, gap = 10): void {
    const [{ min, max }, words] = [this.bounds, lettering(text)];
    this.draw(labelAt(words, { x: (min.x + max.x) / 2, y: min.y - gap - words.height / 2 }));
  }

  /** Adds a line of text under the drawing. */
  note(text: string): void {
    this.notes.add(text);
  }

  /** Adds a sentence to the description. Its strings are labels, and are read as plain text. */
  say(key: MessageKey, values: Readonly<Record<string, MessageValue>> = {}): void {
    const spoken = Object.entries(values).map(([name, value]) => [name, this.spoken(value)] as const);
    this.sentences.add(translate(message(key, Object.fromEntries(spoken)), this.locale));
  }

  finish(title: string): Figure {
    [...this.notes].flatMap(wrapped).forEach((note, index) => this.caption(note, index === 0 ? 10 : 5));
    const description = [...this.sentences].join(' ');
    return { svg: writeSvg(this.marks, { title, description }), description };
  }

  private spoken(value: MessageValue): MessageValue {
    if (Array.isArray(value)) return value.map((item: MessageValue) => this.spoken(item));
    if (typeof value !== 'string') return value;
    return isolated(plainText(value), this.locale);
  }
}

/** Breaks a long note into lines, at the semicolons that part its items. */
function wrapped(note: string): string[] {
  const rows: string[] = [];
  for (const item of note.split(/(?<=;) (?=\$|\d+:)/)) {
    const longer = `${rows.at(-1)} ${item}`;
    if (rows.length > 0 && lettering(longer).width <= WIDEST_NOTE) rows.splice(-1, 1, longer);
    else rows.push(item);
  }
  return rows;
}

function directionsFrom(toward: Vector, count: number): { direction: Vector; cost: number }[] {
  return steps(0, FULL_TURN, count)
    .slice(1)
    .map((turn) => heading(bearing(toward) + turn))
    .map((direction) => ({ direction, cost: 7 * (1 - dot(direction, toward)) }));
}

function placesNear(words: Lettering, point: Vector, { toward = UP, gap = 6 }: Nearby): Option[] {
  return directionsFrom(toward, 16).flatMap(({ direction, cost }) =>
    [0, 3, 7, 12].map((more) => ({ marks: [labelBeside(words, point, direction, gap + more)], cost: cost + 2 * more })),
  );
}

export function placesOnLeaders(words: Lettering, point: Vector, { toward = RIGHT }: Nearby = {}): Option[] {
  return directionsFrom(toward, 16).flatMap(({ direction, cost }) =>
    LEADER_LENGTHS.map((length) => {
      const end = step(point, direction, length);
      return { marks: [labelBeside(words, end, direction, 3), line([point, end], GUIDE)], cost: 40 + cost + length };
    }),
  );
}
