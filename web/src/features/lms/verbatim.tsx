import type { ReactNode } from 'react';
import './lms.css';

/** Several lines for a program to read. One click selects them all. */
export function Verbatim({ label, children }: { label: string; children: string }): ReactNode {
  return (
    <div className="field">
      <span className="field-label">{label}</span>
      <pre className="verbatim" dir="ltr" role="group" aria-label={label} tabIndex={0}>
        {children}
      </pre>
    </div>
  );
}

/** Another server's words, which stay in their own language. */
export function Quoted({ children }: { children: string }): ReactNode {
  return (
    <div className="muted small breakable">
      <bdi lang="en">{children}</bdi>
    </div>
  );
}
