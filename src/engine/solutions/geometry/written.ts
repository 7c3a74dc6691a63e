import { nearlyEqual } from '../../expressions/arithmetic.js';
import type { Curve } from '../../mechanics/fields.js';
import type { Interval } from '../../mechanics/numerics/quadrature.js';
import type { PlacedField } from '../../mechanics/template.js';
import type { Path } from '../../messages/refusal.js';
import { calc, evaluate, type Arithmetic } from '../arithmetic.js';
import type { Sheet } from '../sheet.js';
import type { Piece } from '../steps.js';
import { settled, withSymbols } from '../substitute.js';

/** Where a part comes in the model's own list, or −1. */
export function indexOfPart({ instance: { solution } }: Sheet, part: object): number {
  return solution && solution.type !== 'structure' ? solution.parts.findIndex((other) => other === part) : -1;
}

const fieldsOf = (sheet: Sheet): readonly PlacedField[] => sheet.instance.form.model?.template.fields ?? [];

function asWritten({ instance }: Sheet, { field }: PlacedField): Arithmetic {
  return withSymbols(settled(field.formula.expression, instance), instance);
}

/** A field of the model as its author wrote it, such as `W / g` for a mass. */
export function writtenField(sheet: Sheet, ...wanted: Path): Arithmetic | undefined {
  const placed = fieldsOf(sheet).find(({ path }) => path.join() === wanted.join());
  return placed && asWritten(sheet, placed);
}

/** A span of a curve, with its limits as the author wrote them if they are the ends of the curve's own part. */
export function withLimits(sheet: Sheet, curve: Curve, { from, to }: Interval): Omit<Piece, 'integrand'> {
  const home = fieldsOf(sheet).find(({ field }) => field.formula === curve.formula)?.path ?? [];
  const part = home.slice(0, home.lastIndexOf('parts') + 2);
  // A rod's `s` ends at a coordinate of its `to`, if it runs from the origin along an axis.
  const range = [...part, curve.variable === 's' ? 'to' : curve.variable].join();
  const ends = fieldsOf(sheet)
    .filter(({ path }) => path.slice(0, -1).join() === range)
    .map((placed) => asWritten(sheet, placed));
  const [first, last] = [from, to].map((x) => (x === 0 ? calc`0` : ends.find((end) => nearlyEqual(evaluate(end), x))));
  return { from, to, limits: first && last && [first, last] };
}
