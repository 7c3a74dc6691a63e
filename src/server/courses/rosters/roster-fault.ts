import { invalid, type ApiError } from '../../infrastructure/http/api-error.js';

/** A remark on one row of a roster. Rows count from 1, as a spreadsheet shows them. */
export interface RowNote {
  row: number;
  message: string;
}

export function rosterRefused(faults: RowNote[]): ApiError {
  return invalid(faults.map(({ row, message }) => ({ path: `row ${row}`, row, message })));
}

export function fileRefused(message: string): ApiError {
  return invalid([{ path: '', message }]);
}
