import { problemFilesAmong } from './problem-files.js';

const pathsOf = (...paths: string[]) =>
  problemFilesAmong(paths.map((path) => ({ name: path.split('/').at(-1), webkitRelativePath: path }) as File)).map(
    ({ path }) => path,
  );

test("a path leaves out the chosen folder's own name, and has its accents composed", () => {
  expect(pathsOf('statics/truss/pratt.YAML', '.statics/cun\u0303a.json')).toEqual(['truss/pratt.YAML', 'cuña.json']);
});

test("a repository's other files are passed over", () => {
  expect(pathsOf('statics/README.md', 'statics/.github/ci.yml', 'statics/node_modules/a/package.json')).toEqual([]);
});
