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

async function bundleCli() {
  await esbuild.build({
    entryPoints: [join(root, 'src/cli/main.ts')],
    outfile: join(root, 'dist/cli/bundle.js'),
    bundle: true,
    platform: 'node',
    target: 'node20',
    // A script compiled from a code cache has no `import()`.
    supported: { 'dynamic-import': false },
    minifyWhitespace: true,
    minifySyntax: true,
    // The engine loads these only when it typesets.
    external: ['katex', 'markdown-it'],
    plugins: [lazyCommands],
  });
}

module.exports = { bundleCli };
