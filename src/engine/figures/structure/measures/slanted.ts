import { distance, type Vector } from '../../../mechanics/numerics/plane.js';
import { steps, sum } from '../../../mechanics/numerics/sums.js';
import { bareLine, fitsInLine, labelledLine, placesByLine } from '../../dimensions/lines.js';
import { between, leftOf, opposite, step, towards, type Segment } from '../../page/geometry.js';
import { GUIDE } from '../../page/inks.js';
import type { Lettering, Mark } from '../../page/marks.js';
import type { Sheet } from '../../page/sheet.js';

const OFFSETS = [24, 32, 42, 54, 68, 84, 104, 128];
/** A reader looks for a bar's lengths on its upper side, where no floor or hanging load is. */
const UNDERSIDE = 30;
const OVERRUN = 5;

/** A length that runs straight from one place on the page to another. */
export interface Span {
  readonly feet: Segment;
  readonly words: Lettering;
}

/** What it costs a line to run through the ground, an arrow or a bar. */
export function trespass(sheet: Sheet, [from, to]: Segment): number {
  const shares = steps(0, 1, Math.min(200, Math.ceil(distance(from, to) / 4)));
  return 25 * shares.filter((share) => sheet.clutter.isTaken(between(from, to, share))).length;
}

/** Dimensions lengths that run end to end along a slanted bar, in one row as close beside it as there is room. */
export function drawSlanted(sheet: Sheet, spans: readonly Span[]): void {
  const [first] = spans;
  if (!first) return;
  const square = leftOf(towards(...first.feet));
  const options = [square, opposite(square)].flatMap((outward) =>
    OFFSETS.map((offset) => {
      const rows = spans.map(({ feet, words }) => {
        const ends: Segment = [step(feet[0], outward, offset), step(feet[1], outward, offset)];
        return { words, ends, fits: fitsInLine(words, ...ends) };
      });
      const marks = rows.flatMap(({ words, ends, fits }) => {
        if (!fits) return bareLine(...ends);
        const shares = [0.5, 0.35, 0.65].filter((share) =>
          fitsInLine(words, ends[0], between(...ends, 1 - 2 * Math.abs(share - 0.5))),
        );
        const places = shares.map((share, order) => ({ marks: labelledLine(words, ...ends, share), cost: 8 * order }));
        return sheet.best(places)?.marks ?? [];
      });
      const cost = offset / 2 + (outward.y < 0 ? UNDERSIDE : 0) + sum(rows, ({ ends }) => trespass(sheet, ends));
      return { marks, cost, rows, outward, offset };
    }),
  );
  const best = sheet.best(options);
  if (!best) return;
  const { outward, offset, marks, rows } = best;
  const extend = (foot: Vector): Mark => sheet.broken([foot, step(foot, outward, offset + OVERRUN)], GUIDE);
  sheet.draw(...spans.flatMap(({ feet }) => feet.map(extend)), ...marks);
  for (const { words, ends, fits } of rows)
    if (!fits) sheet.label(words, between(...ends), { toward: outward }, placesByLine(words, ...ends));
}
