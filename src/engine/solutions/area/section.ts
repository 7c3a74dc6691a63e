import type { AreaPart } from '../../mechanics/area/parts.js';
import type { Section } from '../../mechanics/area/section.js';
import type { Vector } from '../../mechanics/numerics/plane.js';
import { AREA } from '../../quantities/dimension.js';
import { labelOf, type PartLabel } from '../geometry/parts.js';
import { writeParallelAxes, type Row, type Weight } from '../geometry/tables.js';
import type { Sheet, Working } from '../sheet.js';
import { ARMS } from './own.js';
import type { Moment } from './shapes.js';

export const BY_AREA: Weight = { symbol: 'A', dimension: AREA, result: 'area' };

export interface AreaRow extends Row {
  readonly part: AreaPart;
}

export function areaRows({ parts }: Section, whole?: PartLabel, prefix?: string): AreaRow[] {
  return parts.map((part, index) => ({
    part,
    label: labelOf(parts, index, part.sign, whole, prefix),
    weight: part.sign * part.area,
    centroid: part.centroid,
  }));
}

/** One second moment about axes through `origin`, by the parallel-axis theorem. */
export function writeShifted(
  sheet: Sheet,
  section: Section,
  rows: readonly AreaRow[],
  origin: Vector,
  moment: Moment,
  working: Working,
): void {
  const shifted = rows.map((row) => ({
    ...row,
    own: row.part.sign * row.part.moments[moment],
    offset: section.offset(row.part.centroid, origin),
  }));
  writeParallelAxes(sheet, shifted, BY_AREA, { subscript: moment.slice(1), arms: ARMS[moment] }, working);
}
