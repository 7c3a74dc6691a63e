import type { Axis3 } from '../../mechanics/numerics/space.js';
import { net } from '../../mechanics/numerics/sums.js';
import { message } from '../../messages/message.js';
import { LENGTH, multiplyDimensions, type Dimension } from '../../quantities/dimension.js';
import { calc, evaluate, named, sumOf, type Arithmetic } from '../arithmetic.js';
import { functionTex } from '../integrals.js';
import type { Sheet, Working } from '../sheet.js';
import { WHOLE_BODY, type PartLabel } from './parts.js';

/** A sum of more than this is not written out term by term. */
const MOST_TERMS = 8;

export interface Row {
  readonly label: PartLabel;
  /** Its area, length, volume or mass: negative for a hole. */
  readonly weight: number;
  readonly centroid: Partial<Record<Axis3, number>>;
}

/** What the parts are weighted by. */
export interface Weight {
  readonly symbol: string;
  readonly dimension: Dimension;
  /** The result that is their total. */
  readonly result: string;
}

interface NumberColumn<R> {
  readonly heading: string;
  readonly dimension: Dimension;
  readonly of: (row: R) => number;
  readonly isSummed?: boolean;
}

function writeTable<R extends Row>(sheet: Sheet, rows: readonly R[], columns: readonly NumberColumn<R>[]): void {
  // A `given` part may lack a value that its row does not need.
  const cell = (value: number): number | null => (Number.isNaN(value) ? null : value + 0);
  sheet.table({
    columns: [
      { heading: message('working.column.part') },
      ...columns.map(({ heading, dimension }) => ({ heading, unit: sheet.unit(dimension) })),
    ],
    rows: rows.map((row) => [
      message(row.label.isHole ? 'working.row.hole' : 'working.row.part', { number: row.label.number }),
      ...columns.map(({ of }) => cell(of(row))),
    ]),
    totals: ['\\sum', ...columns.map(({ of, isSummed }) => (isSummed ? cell(net(rows, of)) : null))],
  });
}

/** The sum of the parts' weights, term by term while that is short enough to read. */
export function writeTotal(
  sheet: Sheet,
  rows: readonly Row[],
  { symbol, dimension, result }: Weight,
  whole = WHOLE_BODY,
): void {
  const arithmetic = rows.length <= MOST_TERMS ? sumOf(rows.map(({ weight }) => weight)) : undefined;
  const value = net(rows, ({ weight }) => weight);
  sheet.equation({
    symbol: whole.symbol(symbol),
    formula: `\\sum ${symbol}_i`,
    arithmetic,
    value,
    measure: dimension,
    result: whole.result(result),
  });
}

/** The table of parts, its total weight, and a coordinate of the centroid for each of `axes`. */
export function writeCentroid(
  sheet: Sheet,
  rows: readonly Row[],
  weight: Weight,
  axes: readonly Axis3[],
  centroid: Row['centroid'],
  whole = WHOLE_BODY,
): void {
  const own = `${weight.symbol}_i`;
  const dimension = multiplyDimensions(weight.dimension, LENGTH);
  const arm = (axis: Axis3) => (row: Row) => row.centroid[axis] ?? 0;
  const moment = (axis: Axis3) => (row: Row) => row.weight * arm(axis)(row);
  writeTable(sheet, rows, [
    { heading: own, dimension: weight.dimension, of: (row) => row.weight, isSummed: true },
    ...axes.map((axis) => ({ heading: `\\bar{${axis}}_i`, dimension: LENGTH, of: arm(axis) })),
    ...axes.map((axis) => ({ heading: `\\bar{${axis}}_i ${own}`, dimension, of: moment(axis), isSummed: true })),
  ]);
  const total = named(
    `\\sum ${own}`,
    net(rows, (row) => row.weight),
  );
  sheet.derive(total, {
    symbol: whole.symbol(weight.symbol),
    value: Number(total.value),
    measure: weight.dimension,
    result: whole.result(weight.result),
  });
  for (const axis of axes) {
    sheet.derive(calc`${named(`\\sum \\bar{${axis}}_i ${own}`, net(rows, moment(axis)))} / ${total}`, {
      symbol: whole.centroid(axis),
      value: centroid[axis] ?? 0,
      measure: LENGTH,
      result: whole.result(`centroid.${axis}`),
    });
  }
}

export interface ShiftedRow extends Row {
  /** About the parallel axis through its own centroid: negative for a hole. */
  readonly own: number;
  /** From the axes to its centroid. */
  readonly offset: Row['centroid'];
}

/** What one moment or product of inertia takes from the parallel-axis theorem. */
export interface Shift {
  /** `x`, or `xy` for a product. */
  readonly subscript: string;
  /** The offsets that matter: multiplied for a product, and otherwise squared and added. */
  readonly arms: readonly Axis3[];
}

/** I = Σ (Ī + A d²): a table, or for a lone part one line. */
export function writeParallelAxes(
  sheet: Sheet,
  rows: readonly ShiftedRow[],
  weight: Weight,
  { subscript, arms }: Shift,
  working: Working,
): void {
  const transfer = (row: ShiftedRow, symbol: string): Arithmetic => {
    const [a = calc`0`, b] = arms.map((axis) => named(`d_{${axis}}`, row.offset[axis] ?? 0));
    const w = named(symbol, row.weight);
    if (!b) return calc`${w} * ${a}^2`;
    return subscript.length > 1 ? calc`${w} * ${a} * ${b}` : calc`${w} * (${a}^2 + ${b}^2)`;
  };
  const isUnmoved = (row: ShiftedRow): boolean => evaluate(transfer({ ...row, weight: 1 }, '')) === 0;
  const [first] = rows;
  if (first?.label.isAlone) {
    const own = named(`\\bar{I}_{${subscript}}`, first.own);
    return sheet.derive(isUnmoved(first) ? own : calc`${own} + ${transfer(first, weight.symbol)}`, working);
  }
  if (rows.every(isUnmoved) && rows.length <= MOST_TERMS) {
    const arithmetic = sumOf(rows.map(({ own }) => own));
    return sheet.equation({ ...working, formula: `\\sum \\bar{I}_{${subscript},i}`, arithmetic });
  }
  const dimension = multiplyDimensions(weight.dimension, LENGTH, 2);
  const moved = (row: ShiftedRow): number => (isUnmoved(row) ? 0 : evaluate(transfer(row, '')));
  const [ownTex, movedTex] = [
    `\\bar{I}_{${subscript},i}`,
    first ? functionTex(transfer(first, `${weight.symbol}_i`), sheet.locale) : '',
  ];
  writeTable(sheet, rows, [
    { heading: ownTex, dimension, of: (row) => row.own, isSummed: true },
    { heading: `${weight.symbol}_i`, dimension: weight.dimension, of: (row) => row.weight },
    ...arms.map((axis) => ({
      heading: `d_{${axis}}`,
      dimension: LENGTH,
      of: (row: ShiftedRow) => row.offset[axis] ?? 0,
    })),
    { heading: movedTex, dimension, of: moved, isSummed: true },
  ]);
  const arithmetic = calc`${net(rows, (row) => row.own)} + ${net(rows, moved)}`;
  sheet.equation({ ...working, formula: `\\sum ${ownTex} + \\sum ${movedTex}`, arithmetic });
}
