import { encode } from 'iconv-lite';
import { personName } from './person-name.js';
import { readRoster } from './read-roster.js';
import { MAX_ROWS } from './roster-table.js';

const read = (file: string | Buffer, options = {}) => readRoster(Buffer.from(file), options);
const people = (file: string | Buffer, options = {}) => {
  const { entries, errors } = read(file, options);
  expect(errors).toEqual([]);
  return entries.map(({ name, email }) => `${name} <${email}>`);
};

const PLAIN = 'Name,Email\nJosé Núñez,jose@example.edu\nŠárka O’Neil,sarka@example.edu\n';
const EXPECTED = ['José Núñez <jose@example.edu>', 'Šárka O’Neil <sarka@example.edu>'];

test.each([
  ['UTF-8', PLAIN],
  ['a byte-order mark', `\uFEFF${PLAIN}`],
  [
    'UTF-16 with tabs, as Excel saves "Unicode text"',
    encode(PLAIN.replaceAll(',', '\t'), 'utf-16le', { addBOM: true }),
  ],
  ['UTF-16 without a mark', encode(PLAIN, 'utf-16be')],
  [
    'Windows-1252 with semicolons and CRLF',
    encode(PLAIN.replaceAll(',', ';').replaceAll('\n', '\r\n'), 'windows-1252'),
  ],
  ['old Mac line ends', PLAIN.replaceAll('\n', '\r')],
  ['decomposed accents', PLAIN.normalize('NFD')],
  ["Excel's separator line", `sep=;\n${PLAIN.replaceAll(',', ';')}`],
  ['a title with a stray quote', `Statics, 6" section;;\n\n${PLAIN}`],
  ['blank rows and columns', PLAIN.replaceAll('\n', ',,\n,,,\n\n')],
  ['any header case and spacing', PLAIN.replace('Name,Email', ' FULL_NAME , "E-Mail Address"')],
  ['two files joined', `${PLAIN}\uFEFF${PLAIN}`],
  [
    '"Last, First" and pasted addresses',
    'Name,Email\n"Núñez, José", JOSE@Example.edu\u00A0\n"O’Neil,Šárka",S <sarka@example.edu>',
  ],
  [
    'Moodle in Spanish',
    'Nombre;Apellido(s);"Dirección de correo"\nJosé;Núñez;jose@example.edu\nŠárka;O’Neil;sarka@example.edu',
  ],
])('reads %s', (_, file) => {
  expect(people(file)).toEqual(EXPECTED);
});

describe("Canvas's gradebook", () => {
  const file = [
    'Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (311),Current Score',
    ',,,,,Manual Posting,',
    '    Points Possible,,,,,10.00,(read only)',
    '"Núñez, José",4021.0,00731,jnunez,ME 201-A,9.00,90',
    '"Student, Test",4999,,9f2c41d07be1,ME 201-A,,',
  ].join('\n');

  it('gives its people, with both their ids, and says which rows it passed over', () => {
    const { entries, skipped, errors } = read(file, { emailDomain: 'example.edu' });
    expect(entries).toEqual([
      {
        row: 4,
        name: 'José Núñez',
        email: 'jnunez@example.edu',
        lmsId: '4021',
        studentId: '00731',
        loginId: 'jnunez',
        section: 'ME 201-A',
      },
    ]);
    expect(skipped.map(({ row }) => row)).toEqual([2, 3, 5]);
    expect(errors).toEqual([]);
  });

  it('needs a domain unless the logins are addresses', () => {
    expect(read(file).errors).toEqual([{ row: 4, message: expect.stringContaining('emailDomain') }]);
    expect(people(file.replace('jnunez', 'jn@example.edu'))).toEqual(['José Núñez <jn@example.edu>']);
  });
});

test("reads Moodle's participants, and joins the groups of someone listed twice", () => {
  const file =
    '"First name","Last name","ID number","Email address",Groups\nAda,Byron,="007",ada@example.edu,A\nAda,Byron,007,ada@example.edu,B';
  expect(read(file).entries).toEqual([
    { row: 2, name: 'Ada Byron', email: 'ada@example.edu', studentId: '007', section: 'A, B' },
  ]);
});

test('reads roles as each LMS names them, and leaves observers out', () => {
  const roles = ['StudentEnrollment', 'TA', 'Non-editing teacher', 'Teacher', '', 'Observer'];
  const { entries } = read(['Name,Email,Role', ...roles.map((role, i) => `P,p${i}@example.edu,${role}`)].join('\n'));
  expect(entries.map(({ role }) => role)).toEqual(['student', 'assistant', 'assistant', 'instructor', undefined]);
});

test('says when it has guessed the code page, and takes another', () => {
  const file = encode('Name,Email\nسارا,sara@example.edu', 'windows-1256');
  expect(read(file).warnings).toEqual([{ row: 2, message: expect.stringContaining('windows-1252') }]);
  expect(read(file, { encoding: 'windows-1256' })).toMatchObject({ entries: [{ name: 'سارا' }], warnings: [] });
});

test('lists every faulty row by its number in the spreadsheet', () => {
  const file = [
    'Fall roster',
    'Name,Email,Student number,Role',
    'Ada,ada@example.edu,1,',
    '',
    'Bo,bo@example,2,',
    ',cy@example.edu,3,',
    'Di,ADA@example.edu,4,',
    'Ed,ed@example.edu,1,',
    'Fay,fay@example.edu,1.23457E+11,',
    'Gus,gus@example.edu,7,dean',
    'Hall, Ian,ian@example.edu,8,student',
  ].join('\n');
  expect(read(file).errors.map(({ row, message }) => `${row} ${message}`)).toEqual([
    expect.stringMatching(/^5 The email "bo@example" must be an email address/),
    '6 Has no name',
    expect.stringMatching(/^7 ada@example.edu is also on row 3/),
    '8 The student number 1 is also on row 3',
    expect.stringMatching(/^9 .* rounded by a spreadsheet/),
    expect.stringMatching(/^10 The role "dean"/),
    expect.stringMatching(/^11 Has more cells/),
  ]);
});

test.each([
  ['', /empty/],
  ['Name,Email\n', /lists nobody/],
  ['Ada,ada@example.edu', /No row names the columns/],
  ['PK\x03\x04', /workbook/],
  [`${PLAIN}"Ada,ada@example.edu\nBo,bo@example.edu`, /row 4: Has a quote/],
  [Buffer.concat([Buffer.from(PLAIN), encode('Zoë,zoe@example.edu', 'windows-1252')]), /row 4: Holds bytes/],
  [PLAIN.replace('José', 'Jo\0sé'), /row 2: Holds bytes/],
  [`Name,Email\n${'A,a@example.edu\n'.repeat(MAX_ROWS + 1)}`, /may have 20000 rows/],
])('refuses a file that is no roster (%#)', (file, cause) => {
  expect(() => read(file)).toThrow(cause);
});

test.each([
  [{ name: 'King, Martin Luther, Jr.' }, 'Martin Luther King Jr.'],
  [{ name: 'Sammy Davis, Jr.' }, 'Sammy Davis, Jr.'],
  [{ name: 'van der Berg, Anna' }, 'Anna van der Berg'],
  [{ name: 'Curie', firstName: 'Marie' }, 'Marie Curie'],
  [{ name: 'Curie, Marie', firstName: 'Marie' }, 'Marie Curie'],
  [{ firstName: 'Sukarno' }, 'Sukarno'],
])('the name in %j is %s', (columns, expected) => {
  expect(personName({ name: '', firstName: '', lastName: '', ...columns })).toBe(expected);
});
