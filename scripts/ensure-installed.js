// Installs the locked dependencies if they are missing or out of date, so that `npm start` and `npm test` work alone.
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const { join } = require('node:path');
const { packages } = require('../package-lock.json');

const root = join(__dirname, '..');

function isCurrent(name) {
  const manifest = join(root, 'node_modules', name, 'package.json');
  const locked = packages[`node_modules/${name}`].version;
  return fs.existsSync(manifest) && JSON.parse(fs.readFileSync(manifest, 'utf8')).version === locked;
}

const wanted = Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies });
// `npm ci` empties the folder, and a linked one may serve other checkouts.
const isLinked = fs.lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink();

if (!isLinked && !wanted.every(isCurrent)) {
  console.log('Installing the dependencies…');
  // No package needs its install script, and Prisma's would download from outside npm.
  execSync('npm ci --ignore-scripts --include=dev --loglevel=error', { cwd: root, stdio: 'inherit' });
}
