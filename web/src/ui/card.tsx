import type { ReactNode } from 'react';
import './page.css';

interface Props {
  title?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  /** For a table or a list that reaches the edges. */
  flush?: boolean;
  children?: ReactNode;
}

export function Card({ title, description, actions, flush, children }: Props): ReactNode {
  return (
    <section className="card">
      {title && (
        <div className="card-header row apart">
          <div className="grow">
            <h2>{title}</h2>
            {description && <p className="muted small">{description}</p>}
          </div>
          {actions && <div className="row">{actions}</div>}
        </div>
      )}
      {children && <div className={flush ? 'card-flush' : 'card-body stack'}>{children}</div>}
    </section>
  );
}
