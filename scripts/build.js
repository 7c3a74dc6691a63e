// Builds dist/: the server and library, the command line's bundle and the web app. Does nothing if dist/ is current.
const { spawn } = require('node:child_process');
const { createHash } = require('node:crypto');
const { once } = require('node:events');
const fs = require('node:fs');
const { dirname, join } = require('node:path');
const { bundleCli } = require('./bundle-cli.js');
const { generateClient } = require('./generate-client.js');

const root = join(__dirname, '..');
const stamp = join(root, 'dist', 'sources.sha256');
const PROJECTS = ['tsconfig.build.json', 'tsconfig.library.json'];
const SOURCES = ['src', 'web', 'scripts', 'package-lock.json', ...PROJECTS, 'tsconfig.json'];

function digestOfSources() {
  const hash = createHash('sha256');
  const add = (path) => {
    if (fs.statSync(join(root, path)).isFile()) hash.update(path).update(fs.readFileSync(join(root, path)));
    else for (const name of fs.readdirSync(join(root, path)).sort()) add(join(path, name));
  };
  SOURCES.forEach(add);
  return hash.digest('hex');
}

/** Standard output is left alone, because `npm pack` prints its result there. */
async function run(script, ...args) {
  const [code] = await once(spawn(process.execPath, [script, ...args], { cwd: root, stdio: ['ignore', 2, 2] }), 'exit');
  if (code !== 0) throw new Error(`The build failed in: ${script} ${args.join(' ')}`);
}

function tool(name, path) {
  return join(dirname(require.resolve(`${name}/package.json`)), path);
}

async function build() {
  generateClient();
  const digest = digestOfSources();
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === digest) return;

  console.error('Building Varignon…');
  fs.rmSync(join(root, 'dist'), { recursive: true, force: true });
  await Promise.all([
    ...PROJECTS.map((project) => run(tool('typescript', 'bin/tsc'), '--project', project)),
    bundleCli(),
    run(tool('vite', 'bin/vite.js'), 'build', 'web', '--logLevel', 'warn'),
  ]);
  fs.writeFileSync(stamp, digest);
}

void build();
