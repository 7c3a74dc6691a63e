import { z } from 'zod';
import { role } from '../../identity/fields.js';

const CODE_PAGE = /^(windows-(125[0-8]|874)|iso-8859-([1-9]|1[0345])|macintosh|cp(437|850)|shift_jis|gbk|big5|euc-kr)$/;

export const rosterOptions = z.object({
  emailDomain: z
    .string()
    .trim()
    .max(200)
    .overwrite((domain) => domain.replace(/^@/, ''))
    .optional()
    .describe('Makes an address from a login, for a file without addresses'),
  encoding: z
    .string()
    .toLowerCase()
    .regex(CODE_PAGE, 'Must be a code page, such as windows-1250, windows-1256 or macintosh')
    .optional()
    .describe('The code page of a file that is not Unicode; windows-1252 by default'),
  removeMissing: z
    .stringbool()
    .optional()
    .describe('Remove the students whom the file does not list. Their work stays'),
});
export type RosterOptions = z.infer<typeof rosterOptions>;

const notes = z.array(z.object({ row: z.int(), message: z.string() }));
const detail = z.string().nullish();

export const rosterReport = z
  .object({
    encoding: z.string(),
    columns: z.record(z.string(), z.string()).describe('The heading that was taken for each field'),
    counts: z.object({ added: z.int(), updated: z.int(), unchanged: z.int(), removed: z.int() }),
    people: z.array(
      z.object({
        row: z.int(),
        action: z.enum(['add', 'update', 'keep']),
        email: z.string(),
        name: z.string(),
        role,
        studentId: detail,
        loginId: detail,
        lmsId: detail,
        section: detail,
      }),
    ),
    missing: z
      .array(z.object({ userId: z.string(), email: z.string(), name: z.string() }))
      .describe('Students of the course whom the file does not list'),
    skipped: notes.describe('Rows that are not people'),
    warnings: notes,
    errors: notes.describe('While there are any, the import is refused'),
  })
  .meta({ id: 'RosterReport' });
export type RosterReport = z.infer<typeof rosterReport>;
