import { decodeRoster } from './decode-roster.js';
import { fileRefused, type RowNote } from './roster-fault.js';
import { readRow, type RosterEntry } from './roster-row.js';
import { readTable } from './roster-table.js';

export interface RosterReadingOptions {
  encoding?: string;
  emailDomain?: string;
}

export interface Roster {
  encoding: string;
  /** The heading that was taken for each field. */
  columns: Record<string, string>;
  /** One for each address. */
  entries: RosterEntry[];
  skipped: RowNote[];
  warnings: RowNote[];
  errors: RowNote[];
}

/** Reads a roster as an LMS or a spreadsheet saves it. Faults in rows are returned, and any other is thrown. */
export function readRoster(bytes: Buffer, options: RosterReadingOptions = {}): Roster {
  const { text, encoding, isGuess } = decodeRoster(bytes, options.encoding);
  const table = readTable(text);
  const read: RosterEntry[] = [];
  const skipped: RowNote[] = [];
  const errors: RowNote[] = [];
  for (const tableRow of table.rows) {
    const { row } = tableRow;
    const reading = readRow(table, tableRow, options.emailDomain);
    if ('entry' in reading) read.push(reading.entry);
    else if ('skipped' in reading) skipped.push({ row, message: reading.skipped });
    else errors.push(...reading.faults.map((message) => ({ row, message })));
  }
  if (read.length + errors.length === 0) throw fileRefused('The file lists nobody below its header.');

  const { entries, clashes } = mergeRepeats(read);
  return {
    encoding,
    columns: Object.fromEntries(Object.entries(table.columns).map(([field, at]) => [field, table.header[at] ?? ''])),
    entries,
    skipped,
    warnings: isGuess ? guessWarnings(entries, encoding) : [],
    errors: [...errors, ...clashes, ...sharedNumbers(entries)].sort((a, b) => a.row - b.row),
  };
}

/** Someone in two sections is listed twice. Two different people with one address are a fault. */
function mergeRepeats(read: RosterEntry[]): { entries: RosterEntry[]; clashes: RowNote[] } {
  const byEmail = new Map<string, RosterEntry>();
  const clashes: RowNote[] = [];
  for (const entry of read) {
    const first = byEmail.get(entry.email);
    if (!first) byEmail.set(entry.email, entry);
    else if (first.name !== entry.name || first.role !== entry.role || first.studentId !== entry.studentId) {
      const message = `${entry.email} is also on row ${first.row}, with another name, role or student number`;
      clashes.push({ row: entry.row, message });
    } else if (entry.section && !first.section?.split(', ').includes(entry.section)) {
      first.section = first.section ? `${first.section}, ${entry.section}` : entry.section;
    }
  }
  return { entries: [...byEmail.values()], clashes };
}

/** An LMS matches grades by these numbers, so a shared one would give a grade to the wrong person. */
function sharedNumbers(entries: RosterEntry[]): RowNote[] {
  const rows = new Map<string, number>();
  return entries.flatMap(({ studentId, row }) => {
    if (!studentId) return [];
    const earlier = rows.get(studentId);
    if (earlier === undefined) rows.set(studentId, row);
    return earlier === undefined ? [] : { row, message: `The student number ${studentId} is also on row ${earlier}` };
  });
}

function guessWarnings(entries: RosterEntry[], encoding: string): RowNote[] {
  const accented = entries.find(({ name }) => /\P{ASCII}/u.test(name));
  if (!accented) return [];
  const message = `Read as ${encoding}, the name is "${accented.name}". If that is wrong, give the encoding, or save the file as "CSV UTF-8"`;
  return [{ row: accented.row, message }];
}
