import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { useServer } from '../../../test/support/server.js';
import { packagePath } from '../infrastructure/package-files.js';
import { readEnvironment, VARIABLE_NAMES } from '../infrastructure/settings/environment.js';

const server = useServer({ worker: false });
const page = readFileSync(packagePath('docs', 'deployment.md'), 'utf8');

/** The cells of the table whose first heading is this, without their backticks. */
function table(heading: string): string[][] {
  const lines = page
    .slice(page.indexOf(`| ${heading} `))
    .split('\n\n')[0]
    .split('\n');
  return lines.slice(2).map((line) =>
    line
      .replaceAll('`', '')
      .split(/ *\| */)
      .slice(1),
  );
}

it('lists every setting, with its default', () => {
  const rows = table('Variable');
  expect(rows.map(([name]) => name).sort()).toEqual(VARIABLE_NAMES.toSorted());
  const defaults = Object.entries(readEnvironment({})).map(([name, value]) => [name, `${value}` || 'none']);
  expect(rows.map((row) => row.slice(0, 2))).toEqual(expect.arrayContaining(defaults));
});

it('is right that Compose passes on every setting', () => {
  const { services } = parse(readFileSync(packagePath('docker-compose.yml'), 'utf8'), { merge: true });
  for (const { environment } of [services.api, services.worker]) {
    expect(Object.keys(environment).sort()).toEqual(VARIABLE_NAMES.toSorted());
  }
});

it('lists every metric', async () => {
  const { text } = await server.request('GET', '/metrics', { token: server.adminToken });
  const served = Array.from(text.matchAll(/^# TYPE varignon_(\w+)/gm), ([, name]) => name);
  expect(
    table('Metric')
      .flatMap(([names]) => names.split(', '))
      .sort(),
  ).toEqual(served.sort());
});
