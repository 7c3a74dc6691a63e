import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from '../support/run-command.js';
import { useScratchFolder } from '../support/server/scratch-folder.js';

const ROOT = join(__dirname, '../..');
const scratch = useScratchFolder();

const blocksIn = (page) =>
  Array.from(readFileSync(join(ROOT, page), 'utf8').matchAll(/```(\w*)\n(.*?)```/gs), ([, kind, text]) => ({
    kind,
    text,
  }));

const wordsOf = (line) =>
  Array.from(line.matchAll(/'(.*?)'|"(.*?)"|(\S+)/g), ([, single, double, bare]) => single ?? double ?? bare);

/** The arguments of each `varignon` command in a shell block, with the calls of a one-line function written out. */
function commandsIn(text) {
  const [, name, body] = /^(\w+)\(\) \{ (.*); \}$/m.exec(text) ?? [];
  return text.split('\n').flatMap((line) => {
    const typed = wordsOf(line.replace(/^npx | +[#>] .*/g, ''));
    const isCall = name !== undefined && typed[0] === name;
    const [program, ...args] = isCall ? wordsOf(body).map((word) => word.replace(/\$(\d)/, (_, n) => typed[n])) : typed;
    return program === 'varignon' ? [args] : [];
  });
}

/** A page may lay out what is printed as it likes, and cut it short with an ellipsis. */
function patternOf(shown) {
  const literal = shown.trim().replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(literal.replace(/\s+/g, '\\s+').replaceAll('…', '.*'));
}

const start = process.cwd();
beforeAll(() => {
  symlinkSync(join(ROOT, 'problems'), scratch('problems'));
  writeFileSync(scratch('plate.yaml'), blocksIn('docs/problem-format.md')[0].text);
  process.chdir(scratch());
});
afterAll(() => process.chdir(start));

const SAVED_AS = { 'README.md': 'truss.yaml', 'docs/tutorial.md': 'crane.yaml' };
const PAGES = ['tutorial', 'command-line', 'library', 'problem-format', 'figures', 'solutions'].map(
  (name) => `docs/${name}.md`,
);

test.each(['README.md', ...PAGES])('the commands in %s work in order, and print what it shows', async (page) => {
  expect.hasAssertions();
  let printed = '';
  for (const { kind, text } of blocksIn(page)) {
    if (kind === 'yaml' && page in SAVED_AS) writeFileSync(SAVED_AS[page], text);
    if (kind === 'text') expect(printed).toMatch(patternOf(text));
    if (kind !== 'sh') continue;
    printed = '';
    for (const args of commandsIn(text)) {
      const { code, error, out } = await runCommand(...args);
      expect({ args, code, error }).toEqual({ args, code: 0, error: '' });
      printed += out;
    }
  }
});
