import { CsvError, parse } from 'csv-parse/sync';
import { findColumns, isRosterHeader, type Columns } from './roster-columns.js';
import { fileRefused, rosterRefused } from './roster-fault.js';

export const MAX_ROWS = 20_000;
const MAX_ROW_CHARACTERS = 100_000;
const MAX_ROWS_ABOVE_HEADER = 30;
const DELIMITERS = [',', ';', '\t', '|'];

export interface TableRow {
  row: number;
  cells: string[];
}

export interface RosterTable {
  header: string[];
  columns: Columns;
  /** Those below the header that hold anything. */
  rows: TableRow[];
}

/** Finds the header among any titles above it. The delimiter is whichever makes that line a header. */
export function readTable(text: string): RosterTable {
  const lines = text.split('\n', MAX_ROWS_ABOVE_HEADER + 1);
  for (const [above, line] of lines.entries()) {
    const delimiter = DELIMITERS.find((candidate) => isHeader(line, candidate));
    if (!delimiter) continue;
    const start = lines.slice(0, above).reduce((offset, { length }) => offset + length + 1, 0);
    const [header = [], ...records] = parseRecords(text.slice(start), delimiter, above);
    const rows = records.map((cells, index) => ({ row: above + index + 2, cells }));
    return { header, columns: findColumns(header), rows: rows.filter(({ cells }) => cells.some(Boolean)) };
  }
  if (!text.trim()) throw fileRefused('The file is empty.');
  throw fileRefused(
    'No row names the columns. Start the file with a header such as "Name,Email" or "First name,Last name,Email address".',
  );
}

function isHeader(line: string, delimiter: string): boolean {
  // Headings are compared by their letters alone, so quotes need no handling here.
  return isRosterHeader(findColumns(line.slice(0, MAX_ROW_CHARACTERS).split(delimiter, 1000)));
}

function parseRecords(text: string, delimiter: string, rowsAbove: number): string[][] {
  const records: string[][] = [];
  try {
    parse(text, {
      delimiter,
      ltrim: true,
      relax_quotes: true,
      relax_column_count: true,
      max_record_size: MAX_ROW_CHARACTERS,
      on_record: (cells) => {
        if (records.push(cells.map(cleanCell)) > MAX_ROWS + 1)
          throw fileRefused(`A roster may have ${MAX_ROWS} rows. Split the file.`);
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const message =
      error.code === 'CSV_MAX_RECORD_SIZE'
        ? 'Is too long, or opens a quote that is never closed'
        : 'Has a quote that is not closed';
    throw rosterRefused([{ row: rowsAbove + records.length + 1, message }]);
  }
  return records;
}

/** Drops invisible marks and stray spaces, and the disguises that keep a spreadsheet from taking text for a number or formula. */
function cleanCell(cell: string): string {
  return cell
    .replace(/[\u200B\u200E\u200F\u202A-\u202E\uFEFF]/g, '')
    .replace(/[^\S\n]+/g, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[\d=+@-])/, '')
    .normalize();
}
