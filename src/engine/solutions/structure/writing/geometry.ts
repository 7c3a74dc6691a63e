import { distance, minus, type Vector } from '../../../mechanics/numerics/plane.js';
import { snap } from '../../../mechanics/numerics/sums.js';
import type { Definition } from '../../../mechanics/structure/definition/definition.js';
import { NEGLIGIBLE, RIGHT } from '../../../mechanics/structure/layout/measures.js';
import type { Layout, Wrap } from '../../../mechanics/structure/layout/types.js';
import { message } from '../../../messages/message.js';
import { LENGTH } from '../../../quantities/dimension.js';
import { DEGREE, parseUnit } from '../../../quantities/unit.js';
import { calc } from '../../arithmetic.js';
import type { Sheet } from '../../sheet.js';
import type { Arrow } from '../method/arrows.js';
import { acuteAngle, isRound, type Term } from '../method/terms.js';
import { isAngle, sidesOf } from './term-arithmetic.js';

/** The member or run of cable that a force lies along. */
function lineOf({ cause, direction }: Arrow): { readonly from: Vector; readonly to: Vector } | undefined {
  if (cause.kind === 'member') return cause.member;
  if (cause.kind !== 'tension' || !direction) return undefined;
  return cause.cable.runs.find((run) => acuteAngle(run.direction, direction) < NEGLIGIBLE);
}

/** The slope of each member or cable that these terms resolve by an angle which the figure does not give. */
export function writeSlopes(sheet: Sheet, arrows: readonly Arrow[], terms: readonly Term[], told: Set<unknown>): void {
  const ragged = terms
    .flatMap(({ factors }) => factors)
    .filter((factor) => isAngle(factor) && !isRound(factor.value / DEGREE.factor) && !sidesOf(factor));
  for (const arrow of arrows) {
    const line = lineOf(arrow);
    if (!line || !arrow.quantity) continue;
    const { x, y } = minus(line.to, line.from);
    const value = acuteAngle({ x, y }, RIGHT);
    const key = `slope ${value.toFixed(8)}`;
    if (told.has(key) || !ragged.some((factor) => Math.abs(factor.value - value) < NEGLIGIBLE)) continue;
    told.add(key);
    const note = message('statics.slopeOf', { force: arrow.quantity.tex });
    sheet.equation({
      symbol: '\\varphi',
      arithmetic: calc`atan(${Math.abs(y)} / ${Math.abs(x)})`,
      value,
      measure: 'angle',
      note,
    });
  }
}

export function writeCrossing(sheet: Sheet, { points, extent }: Layout, centre: Vector): void {
  const [nearest] = [...points.values()].sort((a, b) => distance(a, centre) - distance(b, centre));
  const offset = minus(centre, nearest ?? centre);
  const [x = '', y = ''] = [offset.x, offset.y].map((value) => sheet.tex(snap(value, extent), LENGTH));
  sheet.say(message('statics.crossing', { x, y, point: nearest?.name ?? '' }));
}

/** Whether an angle of contact may be what is still to be found. */
export function searchesCables({ template: { tree, fields } }: Definition): boolean {
  const [name = ''] = Object.keys(tree.search ?? {});
  return fields.some(
    ({ field, path: [key] }) => (key === 'cables' || key === 'points') && field.formula.names.has(name),
  );
}

export function writeWrapAngle(sheet: Sheet, { sweep, turns, angle }: Wrap): void {
  const hasTurns = turns > 0 && Math.abs(sweep + 2 * Math.PI * turns - angle) < NEGLIGIBLE;
  const inDegrees = hasTurns ? calc`${sweep / DEGREE.factor} + ${turns} * 360` : angle / DEGREE.factor;
  const arithmetic = calc`${inDegrees} * pi / 180`;
  sheet.add({ kind: 'equation', symbol: '\\beta', arithmetic, value: angle, unit: parseUnit('rad') });
}
