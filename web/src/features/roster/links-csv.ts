import { stringify } from 'csv-stringify/browser/esm/sync';
import type { Schema } from '../../api/types.js';

/** For a mail merge. The byte-order mark keeps accents intact in Excel, and a name such as `=1+1` stays text. */
export function linksCsv(links: Schema<'IssuedLink'>[]): string {
  return stringify(links, {
    bom: true,
    header: true,
    escape_formulas: true,
    columns: ['name', 'email', 'url', 'expiresAt'],
  });
}
