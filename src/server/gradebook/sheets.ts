import { stringify } from 'csv-stringify/sync';
import { hasWork, itemPoints, maxPoints, roundPoints } from '../assignments/policy/grade.js';
import { phaseAt } from '../assignments/policy/schedule.js';
import type { Rules } from '../assignments/rules.js';
import type { RollLine, Student } from './roll.js';

type Cell = string | number | null;

export interface Column {
  readonly heading: string;
  readonly cell: (line: RollLine) => Cell;
  /** Its cell in a second row of headings, in the layouts that have one. */
  readonly subheading?: Cell;
}

const about = (heading: string, field: keyof Student): Column => ({ heading, cell: ({ student }) => student[field] });

const IDENTITY = (['userId', 'name', 'email', 'studentId', 'section'] as const).map((field) => about(field, field));

export function assignmentSheet(rules: Rules): Column[] {
  const items = rules.items.map((item, index): Column => ({
    heading: `problem ${index + 1}`,
    cell: ({ positionIn }) => itemPoints(item, positionIn(rules.id)),
  }));
  return [...IDENTITY, ...totals([rules]), ...items];
}

export function courseSheet(assignments: readonly Rules[]): Column[] {
  const grades = assignments.map(({ id, title }): Column => ({
    heading: title,
    cell: (line) => line.positionIn(id).points,
  }));
  return [...IDENTITY, ...totals(assignments), ...grades];
}

/** Canvas insists on these five columns, in this order, and matches a student by any of the three ids. */
export function canvasSheet(assignments: readonly Rules[], now: Date): Column[] {
  return [
    { ...about('Student', 'name'), subheading: 'Points Possible' },
    about('ID', 'lmsId'),
    about('SIS User ID', 'studentId'),
    { heading: 'SIS Login ID', cell: ({ student }) => student.loginId ?? student.email },
    about('Section', 'section'),
    ...assignments.map((rules) => ({ ...lmsGrade(rules, now), subheading: maxPoints(rules.items) })),
  ];
}

/** Moodle asks which column names the student, and takes every row after the first for a student. */
export function moodleSheet(assignments: readonly Rules[], now: Date): Column[] {
  return [
    about('Full name', 'name'),
    about('ID number', 'studentId'),
    about('Username', 'loginId'),
    about('Email address', 'email'),
    ...assignments.map((rules) => lmsGrade(rules, now)),
  ];
}

/** Excel reads a file as UTF-8 only if it starts with a byte-order mark. */
export async function* writeSheet(columns: readonly Column[], roll: AsyncIterable<RollLine[]>): AsyncGenerator<string> {
  const subheadings = columns.map(({ subheading }) => subheading ?? null);
  const headings = [distinct(columns.map(({ heading }) => heading)), ...(subheadings[0] ? [subheadings] : [])];
  yield `\uFEFF${toCsv(headings)}`;
  for await (const lines of roll) yield toCsv(lines.map((line) => columns.map(({ cell }) => cell(line))));
}

function totals(assignments: readonly Rules[]): Column[] {
  const most = maxPoints(assignments.flatMap(({ items }) => items));
  const earned = ({ positionIn }: RollLine): number =>
    roundPoints(assignments.reduce((sum, { id }) => sum + positionIn(id).points, 0));
  return [
    { heading: 'points', cell: earned },
    { heading: 'maxPoints', cell: () => most },
  ];
}

/** An LMS counts a zero against the student, so work that is not begun stays blank until it closes. */
function lmsGrade(rules: Rules, now: Date): Column {
  const cell = ({ positionIn }: RollLine): Cell => {
    const position = positionIn(rules.id);
    return hasWork(position) || phaseAt(rules, position, now) === 'closed' ? position.points : null;
  };
  return { heading: rules.title, cell };
}

/** An import would merge two columns of one name. */
function distinct(headings: string[]): string[] {
  return headings.map((heading, index) => {
    const earlier = headings.slice(0, index).filter((other) => other === heading).length;
    return earlier === 0 ? heading : `${heading} #${earlier + 1}`;
  });
}

function toCsv(rows: Cell[][]): string {
  return stringify(rows, {
    record_delimiter: 'windows',
    escape_formulas: true,
    // Where Excel splits at semicolons, one inside a name could otherwise start a cell, and so a formula.
    quoted_match: /[;\t]/,
    cast: { number: (value) => ({ value: String(value), escape_formulas: false }) },
  });
}
