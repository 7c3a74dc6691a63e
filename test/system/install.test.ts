import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/server/infrastructure/package-files.js';
import { useScratchFolder } from '../support/server/scratch-folder.js';
import { Classroom } from '../support/system/classroom.js';
import { Service, varignon } from '../support/system/process.js';

const scratch = useScratchFolder();
const NOBODY = 65534;
const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

const sources = {
  'an npm pack tarball': () => scratch(run(packagePath(), 'npm', 'pack', '--silent', '--pack-destination', scratch())),
  'a git URL': () => `git+file://${packagePath()}#${run(packagePath(), 'git', 'rev-parse', 'HEAD')}`,
};

afterAll(() => Service.stopAll());

describe.each(Object.keys(sources))('installed from %s', (source) => {
  const project = scratch(source);
  const script = join(project, 'node_modules', '.bin', 'varignon');
  const tee = packagePath('test', 'fixtures', 'cases', 'area-tee-section.yaml');

  beforeAll(() => {
    fs.mkdirSync(project);
    fs.writeFileSync(join(project, 'package.json'), '{}');
    run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', sources[source]());
  }, 900_000);

  async function gradeThroughServer(launch: object) {
    const server = await new Service(['serve', '--port', '0'], { script, ...launch }).start();
    const classroom = await Classroom.open(server.url);
    const { seats } = await classroom.setLever(await classroom.enrol(1));
    expect((await classroom.submit(seats[0], seats[0].right)).body.score).toBe(1);
    expect(await (await fetch(server.url)).text()).toMatch(/<script .*src="\/assets\//);
    expect(await server.stop()).toBe(0);
  }

  it('solves a problem', async () => {
    const { stdout } = await varignon(['solve', tee, '--json', '--set', 'b=6', '--set', 'h=6', '--set', 't=2'], {
      script,
    });
    expect(JSON.parse(stdout).answers.Ix.value).toBeCloseTo(136);
  });

  it('serves and grades', () => gradeThroughServer({ cwd: project }));

  it('serves and grades as an ordinary user, from a folder that it cannot write', async () => {
    const home = scratch(`${source} home`);
    const account = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
    fs.mkdirSync(home);
    if (account) fs.chownSync(home, account.uid, account.gid);
    fs.chmodSync(scratch(), 0o755);
    await gradeThroughServer({ cwd: home, ...account });
  });

  it.each([
    ['library.cjs', `const { drawVariant, loadProblem } = require('varignon');`],
    ['library.mjs', `import { drawVariant, loadProblem } from 'varignon';`],
  ])('is a library for %s', (file, header) => {
    const problem = JSON.stringify(fs.readFileSync(tee, 'utf8'));
    const body = `console.log(drawVariant(loadProblem(${problem}), { seed: '7' }).seed);`;
    fs.writeFileSync(join(project, file), `${header}\n${body}`);
    expect(run(project, process.execPath, file)).toBe('7');
  });

  it('has types', () => {
    const lines = [
      `import { drawVariant, loadProblem } from 'varignon';`,
      `export const seed: string = drawVariant(loadProblem(''), { seed: '7' }).seed;`,
      '// @ts-expect-error A problem is text or bytes.',
      'loadProblem(7);',
    ];
    fs.writeFileSync(join(project, 'typed.mts'), lines.join('\n'));
    const tsc = packagePath('node_modules', 'typescript', 'bin', 'tsc');
    expect(run(project, process.execPath, tsc, '--noEmit', '--strict', '--module', 'nodenext', 'typed.mts')).toBe('');
  });
});
