import { fold } from '../fold.js';

/** What each column is called by Canvas, Moodle, Blackboard, Brightspace and people, most specific first. */
const HEADINGS = {
  email: [
    'email',
    'email address',
    'student email',
    'primary email',
    'mail',
    'dirección de correo',
    'correo electrónico',
    'correo',
    'e-mail-adresse',
    'adresse de courriel',
    'courriel',
    'آدرس پست الکترونیک',
    'نشانی ایمیل',
    'ایمیل',
  ],
  name: [
    'student',
    'student name',
    'full name',
    'name',
    'sortable name',
    'nombre completo',
    'estudiante',
    'nombre',
    'nom',
    'نام',
  ],
  firstName: ['first name', 'given name', 'forename', 'first', 'vorname', 'prénom'],
  lastName: [
    'last name',
    'surname',
    'family name',
    'last',
    'apellidos',
    'apellido',
    'nachname',
    'nom de famille',
    'نام خانوادگی',
  ],
  role: ['role', 'roles', 'role1', 'rol'],
  studentId: [
    'sis user id',
    'student sis id',
    'sis id',
    'id number',
    'student number',
    'org defined id',
    'número de id',
    'matrikelnummer',
    'شماره دانشجویی',
    'student id',
    'user id',
    'id',
  ],
  // Canvas calls its own id "ID" or "Student ID". They are left for this once a more specific student number is found.
  lmsId: ['canvas user id', 'lms id', 'id', 'student id'],
  loginId: ['sis login id', 'login id', 'login', 'username', 'net id', 'nombre de usuario'],
  section: ['section', 'section name', 'sections', 'groups', 'group', 'group1', 'grupos', 'grupo'],
};

export type Field = keyof typeof HEADINGS;

/** Where each field is in a row. */
export type Columns = Partial<Record<Field, number>>;

const KEYS = Object.entries(HEADINGS).map(([field, headings]) => [field as Field, headings.map(headingKey)] as const);

export function headingKey(heading: string): string {
  return fold(heading).replace(/[^\p{L}\p{N}]/gu, '');
}

export function findColumns(header: string[]): Columns {
  const unclaimed = header.map(headingKey);
  const columns: Columns = {};
  for (const [field, keys] of KEYS) {
    const index = keys.map((key) => unclaimed.indexOf(key)).find((position) => position >= 0);
    if (index === undefined) continue;
    columns[field] = index;
    unclaimed[index] = '';
  }
  return columns;
}

/** A roster must say who each person is and how to tell them apart. */
export function isRosterHeader({ email, loginId, name, firstName, lastName }: Columns): boolean {
  return (email ?? loginId) !== undefined && (name ?? firstName ?? lastName) !== undefined;
}
