import { inlineMarkdownHtml, markdownHtml } from './markdown.js';

const marked = (source) => markdownHtml(source, (tex, isDisplay) => (isDisplay ? `[[${tex}]]` : `[${tex}]`)).trim();

test('TeX is typeset with MathML beside it, left to right', () => {
  expect(inlineMarkdownHtml('Find $\\bar x$')).toMatch(
    /^Find <span class="math" dir="ltr"><span class="katex">.*<math/,
  );
});

test.each([
  ['*Find* $a_1 * b_2 * c$.', '<p><em>Find</em> [a_1 * b_2 * c].</p>'],
  ['$$\na\n- b\n$$', '<p>[[ a - b ]]</p>'],
  ['It costs $5 or $6.', '<p>It costs $5 or $6.</p>'],
  ['\\$x\\$ and `$y$`', '<p>$x$ and <code>$y$</code></p>'],
])('%j is read as its author means it', (source, html) => expect(marked(source)).toBe(html));

test.each([
  '<script>alert(1)</script> <img src=x onerror=alert(1)>',
  '![a](https://example.org/a.png)',
  '[a](javascript:alert(1)) [b](data:text/html,x)',
  '$\\href{javascript:alert(1)}{a} \\includegraphics{https://example.org/a.png}$',
  '$\\nonsense{<img src=x>}$',
])('%s stays text', (source) => expect(markdownHtml(source)).not.toMatch(/<(script|img)|href="(?!https:)/));

test('links do not say where the reader came from', () => {
  expect(marked('[notes](https://example.org)')).toContain(
    '<a href="https://example.org" rel="noopener noreferrer nofollow">',
  );
});

test.each(['\\def\\a#1{\\a{#1#1}}\\a x', '\\newcommand{\\a}{\\a\\a}\\a', '{'.repeat(50_000)])(
  'runaway TeX is shown as written',
  (tex) => {
    expect(markdownHtml(`$${tex}$`)).toContain('class="math-error"');
  },
);
