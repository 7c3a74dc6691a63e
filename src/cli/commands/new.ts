import { copyFileSync, constants } from 'node:fs';
import { basename, relative, sep } from 'node:path';
import { loadProblem, localize, suggest, translate } from '../../engine/index.js';
import { EXIT, Failure, onFile } from '../failure.js';
import { printJson, table } from '../output.js';
import { LIBRARY_FOLDER } from '../package-files.js';
import { problemFilesAt, readProblemFile } from '../problem-files.js';

interface NewOptions {
  readonly json?: boolean;
}

export function startProblem(name: string | undefined, file: string | undefined, { json }: NewOptions): void {
  const nameOf = (path: string): string =>
    relative(LIBRARY_FOLDER, path)
      .replaceAll(sep, '/')
      .replace(/\.yaml$/, '');
  const library = new Map(problemFilesAt(LIBRARY_FOLDER).map((path) => [nameOf(path), path]));
  if (name === undefined) return listLibrary(library, json);

  const wanted = name.replace(/\.yaml$/, '');
  const [, source] = [...library].find(([known]) => known === wanted || basename(known) === wanted) ?? [];
  if (source === undefined) {
    const suggestion = translate(suggest(wanted, namesLike(wanted, [...library.keys()])), 'en');
    throw new Failure(`The library has no problem ${name}. ${suggestion} "varignon new" lists them all.`, EXIT.usage);
  }
  const target = file ?? basename(source);
  onFile(target, () => copyFileSync(source, target, constants.COPYFILE_EXCL));
  if (json) printJson({ file: target });
  else console.log(`Wrote ${target}. Try it with: varignon solve ${target}`);
}

/** Those that hold what was typed, such as a topic or a word; or else all, written as it was. */
function namesLike(wanted: string, names: readonly string[]): string[] {
  const holding = names.filter((name) => name.includes(wanted.toLowerCase()));
  return holding.length > 0 ? holding : names.map((name) => (wanted.includes('/') ? name : basename(name)));
}

function listLibrary(library: ReadonlyMap<string, string>, json = false): void {
  const items = [...library].map(([name, path]) => {
    const { title, difficulty = null, tags } = loadProblem(readProblemFile(path));
    return { name, title: localize(title, 'en'), difficulty, tags };
  });
  if (json) printJson({ items });
  else
    console.log(
      table(items.map(({ name, difficulty, title }) => [name, '*'.repeat(difficulty ?? 0), title])).join('\n'),
    );
}
