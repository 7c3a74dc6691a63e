#!/usr/bin/env node
// Runs the bundled command line. V8's compiled code is kept beside the bundle, for the next start.
const fs = require('node:fs');
const { createRequire, wrap } = require('node:module');
const { dirname, join } = require('node:path');
const { Script } = require('node:vm');

const command = process.argv[2];
const bundle = join(__dirname, '..', 'dist', 'cli', command === 'solve' ? 'solve.js' : 'bundle.js');
const cache = `${bundle}.${process.versions.v8}-${process.arch}.cache`;

if (!fs.existsSync(bundle)) {
  console.error('Varignon is not built. Run `npm run build`.');
  process.exit(1);
}

// Node 24 lets the young generation grow to 130 MB, and only a flag at start can limit it. The process keeps its id.
const isService = ['serve', 'worker'].includes(command);
const isLimited = /semi.space/.test([...process.execArgv, process.env.NODE_OPTIONS].join());
if (isService && !isLimited && !process.channel) {
  const flags = [...process.execArgv, '--max-semi-space-size=16'];
  process.execve?.(process.execPath, [process.execPath, ...flags, ...process.argv.slice(1)], process.env);
}

const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
const script = new Script(wrap(fs.readFileSync(bundle, 'utf8')), { filename: bundle, cachedData });
// At the end, when the functions that a problem needs have all been compiled.
const solves = ['solve', 'grade', 'check', 'render'].includes(command);
if (!cachedData && solves) process.once('exit', (code) => code === 0 && saveCache());
script.runInThisContext()({}, createRequire(bundle), {}, bundle, dirname(bundle));

function saveCache() {
  const draft = `${cache}.${process.pid}`;
  try {
    fs.writeFileSync(draft, script.createCachedData());
    fs.renameSync(draft, cache);
  } catch {
    // A read-only installation starts more slowly, and is otherwise the same.
  }
}
