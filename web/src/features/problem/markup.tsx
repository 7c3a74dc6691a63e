import 'katex/dist/katex.min.css';
import { memo, type ReactNode } from 'react';
import './markup.css';

/** MathML lends no text to the field or the column that it names, so there a formula is also spelled out. */
function spellOut(formulas: Iterable<Element>) {
  for (const formula of formulas) {
    const tokens = [...formula.querySelectorAll('mi, mn, mo, mtext')].map(({ textContent }) => textContent);
    formula.setAttribute('aria-label', tokens.join(' ').replaceAll(' ˉ', '\u0304'));
  }
}

function prepareLabel(root: HTMLElement | null) {
  spellOut(root?.querySelectorAll('math') ?? []);
}

function prepareBlock(root: HTMLDivElement) {
  spellOut(root.querySelectorAll('th math'));
  return letKeyboardScroll(root);
}

/** A wide equation or table scrolls sideways, and a keyboard can scroll only what it can focus. */
function letKeyboardScroll(root: HTMLDivElement) {
  const observer = new ResizeObserver(() => {
    for (const box of root.querySelectorAll<HTMLElement>('.equation, .table, .katex-display')) {
      if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
    }
  });
  observer.observe(root);
  return () => observer.disconnect();
}

/**
 * HTML or SVG from the engine, which escapes whatever authors write. Nothing else in the app is put on the page as
 * markup, and the content security policy would stop a script in it all the same.
 */
export const Markup = memo(function Markup({ html, inline }: { html: string; inline?: boolean }): ReactNode {
  if (inline)
    return <bdi key={html} ref={prepareLabel} className="markup" dangerouslySetInnerHTML={{ __html: html }} />;
  return <div key={html} ref={prepareBlock} className="markup" dir="auto" dangerouslySetInnerHTML={{ __html: html }} />;
});
