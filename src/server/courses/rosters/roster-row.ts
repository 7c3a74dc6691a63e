import { z } from 'zod';
import { email, line } from '../../identity/fields.js';
import type { Role } from '../../infrastructure/database/generated/client.js';
import type { Enrolment } from '../members/enrol.js';
import { personName } from './person-name.js';
import { headingKey, type Field } from './roster-columns.js';
import type { RosterTable, TableRow } from './roster-table.js';

/** Without a role, a newcomer is a student and a member stays what they are. */
export type RosterEntry = Omit<Enrolment, 'role'> & { row: number; role?: Role };

export type RowReading = { entry: RosterEntry } | { skipped: string } | { faults: string[] };

const ROLE_WORDS: Record<Role, string[]> = {
  student: ['student', 'learner', 'estudiante', 'alumno'],
  assistant: ['assistant', 'ta', 'teachingassistant', 'noneditingteacher', 'grader'],
  instructor: ['instructor', 'teacher', 'editingteacher', 'professor', 'profesor'],
};
const NON_MEMBER_ROLES = ['observer', 'guest', 'designer'];

const identifier = line()
  // A program that took the column for numbers writes 4021 as 4021.0.
  .overwrite((id) => id.replace(/^(\d+)\.0$/, '$1'))
  .refine(
    (id) => !/^\d([.,]\d+)?E\+\d+$/i.test(id),
    'Was rounded by a spreadsheet. Format the column as text and export it again',
  )
  .optional();
const person = z.object({
  email,
  name: line(),
  studentId: identifier,
  loginId: identifier,
  lmsId: identifier,
  section: line(1000).optional(),
});
const LABELS: Record<string, string> = { studentId: 'student number', loginId: 'login', lmsId: 'LMS id' };

export function readRow({ header, columns }: RosterTable, { row, cells }: TableRow, emailDomain?: string): RowReading {
  const cell = (field: Field) => cells[columns[field] ?? -1] ?? '';
  const skipped = reasonToSkip(cell, cells, header);
  if (skipped) return { skipped };
  if (cells.slice(header.length).some(Boolean)) {
    return { faults: ['Has more cells than the header. Put quotes round a value that holds the separator'] };
  }

  const optional = (field: Field) => cell(field) || undefined;
  const written = {
    email: addressOf(cell('email'), cell('loginId'), emailDomain),
    name: personName({ name: cell('name'), firstName: cell('firstName'), lastName: cell('lastName') }),
    studentId: optional('studentId'),
    loginId: optional('loginId'),
    lmsId: optional('lmsId'),
    section: optional('section'),
  };
  const { data, error } = person.safeParse(written);
  const faults = (error?.issues ?? []).map((issue) => describeFault(issue, written));
  const role = roleNamed(cell('role'));
  if (cell('role') && !role) faults.push(`The role ${quoted(cell('role'))} must be student, assistant or instructor`);
  return data && faults.length === 0 ? { entry: { ...data, role, row } } : { faults };
}

/** Exports hold rows that are not people. */
function reasonToSkip(cell: (field: Field) => string, cells: string[], header: string[]): string | undefined {
  const name = headingKey([cell('name'), cell('lastName'), cell('firstName')].join(''));
  const isAnonymous = !cell('email') && !cell('loginId') && !cell('studentId') && !cell('lmsId');
  if (isAnonymous && (name === 'pointspossible' || name === 'puntosposibles')) return 'Points possible';
  // Such as the row in which Canvas marks columns "Manual Posting".
  if (isAnonymous && !name && !cells[0] && !cells.some((text) => text.includes('@'))) return 'Names nobody';
  if (
    /^(studenttest|teststudent|estudiantedeprueba)$/.test(name) &&
    !`${cell('email')}${cell('loginId')}`.includes('@')
  ) {
    return "Canvas's test student";
  }
  if (header.every((heading, index) => heading === cells[index])) return 'Repeats the header';
  return NON_MEMBER_ROLES.includes(headingKey(cell('role'))) ? `Has the role ${cell('role')}` : undefined;
}

/** Canvas's gradebook has no addresses, only logins, which are addresses or become one with the institution's domain. */
function addressOf(written: string, login: string, domain?: string): string {
  if (written) return written.replace(/^[^<]*<([^<>]*)>$/, '$1').replace(/^mailto:/i, '');
  if (login.includes('@')) return login;
  return login && domain ? `${login}@${domain}` : '';
}

function roleNamed(text: string): Role | undefined {
  const word = headingKey(text).replace(/enrollment$/, '');
  return (Object.keys(ROLE_WORDS) as Role[]).find((role) => ROLE_WORDS[role].includes(word));
}

function describeFault({ path, message }: z.core.$ZodIssue, written: Record<string, string | undefined>): string {
  const field = String(path[0]);
  const value = written[field];
  const label = LABELS[field] ?? field;
  if (value) return `The ${label} ${quoted(value)} ${message.replace(/^./, (initial) => initial.toLowerCase())}`;
  if (field !== 'email' || !written.loginId) return `Has no ${label}`;
  return `Has no email. Give emailDomain to make one from the login ${quoted(written.loginId)}`;
}

function quoted(value: string): string {
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}
