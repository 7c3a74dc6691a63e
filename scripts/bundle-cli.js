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

/** Only `render` and `check` typeset, so these packages are loaded when one of their exports is first read. */
const lazyTypesetting = {
  name: 'lazy-typesetting',
  setup(build) {
    build.onResolve({ filter: /^(katex|markdown-it)$/ }, ({ path, namespace }) =>
      namespace === 'lazy' ? { path, external: true } : { path, namespace: 'lazy' },
    );
    build.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => {
      const load = `require('${path}')`;
      const named = Object.keys(require(path)).map((name) => `get ${name}() { return ${load}.${name}; }`);
      return {
        contents: `module.exports = { __esModule: true, ${named}${named.length ? ',' : ''} get default() { return ${load}; } };`,
      };
    });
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
    plugins: [lazyCommands, lazyTypesetting],
  });
}

module.exports = { bundleCli };
