import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const ROOT = join(__dirname, '..');
const inDocs = readdirSync(join(ROOT, 'docs'), { recursive: true }).map((file) => join('docs', file));
const pages = ['README.md', ...inDocs.filter((file) => file.endsWith('.md'))];

const read = (page) => readFileSync(join(ROOT, page), 'utf8').replace(/```.*?```/gs, '');
const anchorsIn = (page) =>
  Array.from(read(page).matchAll(/^#+ (.*)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w\s-]/g, '')
      .replace(/\s/g, '-'),
  );

test.each(pages)('every link in %s leads to a file, and to a heading in it', (page) => {
  const links = Array.from(read(page).matchAll(/\]\((?!https?:)([^)\s]+)\)/g), ([, link]) => link);
  const broken = links.filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsIn(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});
