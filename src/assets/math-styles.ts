import { readFileSync } from 'node:fs';

const read = (file: string): Buffer => readFileSync(require.resolve(`katex/dist/${file}`));

/** KaTeX's style sheet with its fonts inside it, so that a rendered page needs no other file. */
export function mathStyles(): string {
  return read('katex.min.css')
    .toString()
    .replace(/src:url\((fonts\/[\w-]+\.woff2)\)[^;}]*/g, (_, font: string) => {
      return `src:url(data:font/woff2;base64,${read(font).toString('base64')})`;
    });
}
