import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import './status.css';

interface Props {
  icon: LucideIcon;
  title: string;
  text?: string;
  /** The ways forward. */
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, text, children }: Props): ReactNode {
  return (
    <div className="empty-state">
      <span className="empty-state-icon">
        <Icon />
      </span>
      <strong>{title}</strong>
      {text && <p className="muted">{text}</p>}
      {children && <div className="row">{children}</div>}
    </div>
  );
}
