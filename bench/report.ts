import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { format, resolveConfig } from 'prettier';
import { packagePath } from '../src/server/infrastructure/package-files.js';
import { FIGURES, type Description, type Figures } from './figures.js';

const PAGE = packagePath('docs', 'performance.md');
const TABLE = /(?<=<!-- figures -->\n)[^]*(?=<!-- end of figures -->)/;

export const MACHINE = `${cpus().length} × ${cpus()[0]?.model}, with Node.js ${process.versions.node}`;

function target(value: number, { atLeast, atMost }: Description): string {
  if (atLeast !== undefined) return `≥ ${atLeast} ${value >= atLeast ? 'met' : 'MISSED'}`;
  if (atMost !== undefined) return `≤ ${atMost} ${value <= atMost ? 'met' : 'MISSED'}`;
  return '';
}

function rows(figures: Figures) {
  return Object.entries(FIGURES)
    .filter(([name]) => name in figures)
    .map(([name, about]) => ({ name, value: `${figures[name]}`, target: target(figures[name]!, about), ...about }));
}

export function asText(figures: Figures): string {
  const lines = rows(figures).map(({ name, value, target, what }) =>
    [name.padEnd(27), value.padStart(8), target.padEnd(14), what].join('  '),
  );
  return lines.join('\n');
}

/** The table of docs/performance.md. */
export async function asMarkdown(figures: Figures): Promise<string> {
  const lines = rows(figures).map(
    ({ name, value, target, what }) => `| \`${name}\` | ${value} | ${target} | ${what} |`,
  );
  const table = ['| Name | Figure | Target | What |', '| --- | --: | --- | --- |', ...lines].join('\n');
  return format(`Measured on ${MACHINE}.\n\n${table}`, { ...(await resolveConfig(PAGE)), filepath: PAGE });
}

/** Puts figures in the page's table. Those that this run did not measure stay as they are. */
export async function writePage(figures: Figures): Promise<void> {
  const page = readFileSync(PAGE, 'utf8');
  const listed = [...page.matchAll(/^\| `(\w+)` +\| +([\d.]+) \|/gm)].map(([, name, value]) => [name, Number(value)]);
  const table = await asMarkdown({ ...Object.fromEntries(listed), ...figures });
  if (!TABLE.test(page)) throw new Error(`${PAGE} has lost the comments around its table.`);
  writeFileSync(PAGE, page.replace(TABLE, `\n${table}\n`));
}
