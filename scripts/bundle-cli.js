// Bundles the commands that read files into one script, since finding and compiling modules is most of their time.
const { join } = require('node:path');
const esbuild = require('esbuild');

const root = join(__dirname, '..');

/** Commands that the program imports on demand stay in their own files. */
const lazyCommands = {
  name: 'lazy-commands',
  setup(build) {
    build.onResolve({ filter: /^\.\/commands\// }, ({ kind, path }) =>
      kind === 'dynamic-import' ? { path, external: true } : undefined,
    );
  },
};

/** Leaves out the other commands, and with them marking, figures and solutions, whose tables take time to set up. */
const solveAlone = {
  name: 'solve-alone',
  setup(build) {
    build.onResolve({ filter: /^\.\/commands\// }, ({ path }) =>
      path.endsWith('/solve.js') ? undefined : { path, namespace: 'absent' },
    );
    build.onLoad({ filter: /./, namespace: 'absent' }, () => ({ contents: 'module.exports = {};' }));
    // The engine is pure, so a file from which nothing is used can go.
    build.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const source = join(resolveDir, path.replace(/js$/, 'ts'));
      return source.startsWith(join(root, 'src/engine')) ? { path: source, sideEffects: false } : undefined;
    });
  },
};

async function bundleCli() {
  await Promise.all([bundle('bundle.js', [lazyCommands]), bundle('solve.js', [lazyCommands, solveAlone])]);
}

async function bundle(name, plugins) {
  await esbuild.build({
    entryPoints: [join(root, 'src/cli/main.ts')],
    outfile: join(root, 'dist/cli', name),
    bundle: true,
    platform: 'node',
    target: 'node20',
    // A script compiled from a code cache has no `import()`.
    supported: { 'dynamic-import': false },
    minifyWhitespace: true,
    minifySyntax: true,
    // The engine loads these only when it typesets.
    external: ['katex', 'markdown-it'],
    plugins,
  });
}

module.exports = { bundleCli };
