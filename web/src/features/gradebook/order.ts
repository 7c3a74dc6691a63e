import type { Schema } from '../../api/types.js';

export type Row = Schema<'CourseGrade'>;

/** A column is `name`, `total` or an assignment's id. */
export interface Order {
  column: string;
  direction: 'ascending' | 'descending';
}

export function gradeIn(row: Row, assignmentId: string): Row['grades'][number] | undefined {
  const grade = row.grades.find((one) => one.assignmentId === assignmentId);
  return grade?.hasWork || grade?.isOverridden ? grade : undefined;
}

/** `rows` come in the order of their names, which then breaks ties. No work at all ranks below a zero. */
export function inOrder(rows: Row[], { column, direction }: Order): Row[] {
  if (column === 'name') return direction === 'ascending' ? rows : rows.toReversed();
  const pointsOf = (row: Row) => (column === 'total' ? row.points : (gradeIn(row, column)?.points ?? -1));
  const sign = direction === 'ascending' ? 1 : -1;
  return rows.toSorted((a, b) => sign * (pointsOf(a) - pointsOf(b)));
}

export function nextOrder(order: Order, column: string): Order {
  return { column, direction: order.column === column && order.direction === 'ascending' ? 'descending' : 'ascending' };
}

/** The mean share of an assignment's points, among those who have a grade in it. */
export function meanShare(rows: Row[], assignmentId: string): number | undefined {
  const shares = rows
    .flatMap((row) => gradeIn(row, assignmentId) ?? [])
    .map((one) => one.points / (one.maxPoints || 1));
  return shares.length > 0 ? shares.reduce((sum, share) => sum + share) / shares.length : undefined;
}
