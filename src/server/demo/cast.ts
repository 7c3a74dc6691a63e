import type { Enrolment } from '../courses/members/enrol.js';

const STUDENT_NAMES = [
  'Sam Rivera',
  'Amara Okafor',
  'Bao Nguyễn',
  'Camille Lefèvre',
  'Dariush Karimi',
  'Elena Petrova',
  'Farid Haddad',
  'Grace Kim',
  'Hiro Tanaka',
  'Inés Muñoz',
  'Jonas Müller',
  'Kavya Iyer',
  'Liam O’Connor',
  'Mei Chen',
  'Noor Rahman',
  'Oskar Lindqvist',
  'Priya Shah',
  'Quentin Dubois',
  'Rosa Álvarez',
  'Shirin Ahmadi',
  'Tariq Bello',
  'Uma Patel',
  'Viktor Novák',
  'Wanjiru Kamau',
];

/** The addresses are in a domain that is reserved for examples, so they can be nobody's. */
export const INSTRUCTOR: Enrolment = { name: 'Irene Varga', email: 'instructor@demo.example', role: 'instructor' };

/** The first is the one whom a visitor plays. */
export const STUDENTS: readonly Enrolment[] = STUDENT_NAMES.map((name, index) => ({
  name,
  email: `student${index + 1}@demo.example`,
  role: 'student',
  studentId: `${20_401 + index}`,
  section: index % 2 === 0 ? 'A' : 'B',
}));
