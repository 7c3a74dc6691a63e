import 'katex/dist/katex.min.css';
import { memo, type ReactNode } from 'react';
import './markup.css';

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
  if (inline) return <bdi className="markup" dangerouslySetInnerHTML={{ __html: html }} />;
  return (
    <div key={html} ref={letKeyboardScroll} className="markup" dir="auto" dangerouslySetInnerHTML={{ __html: html }} />
  );
});
