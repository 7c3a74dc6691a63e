import { CircleAlert, CircleCheck, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useErrorText } from '../i18n/use-error-text.js';
import './status.css';

export type Tone = 'neutral' | 'info' | 'good' | 'warn' | 'bad';

const ICONS = { neutral: Info, info: Info, good: CircleCheck, warn: TriangleAlert, bad: CircleAlert };

interface Props {
  tone?: Tone;
  icon?: LucideIcon;
  title?: ReactNode;
  action?: ReactNode;
  role?: 'alert' | 'status';
  children?: ReactNode;
}

export function Notice({ tone = 'info', icon: Icon = ICONS[tone], title, action, role, children }: Props): ReactNode {
  return (
    <div className="notice" data-tone={tone} role={role}>
      <div className="notice-text">
        <Icon />
        <div>
          {title && <strong className="toned">{title}</strong>}
          {children && <div>{children}</div>}
        </div>
      </div>
      {action}
    </div>
  );
}

export function ErrorNotice({ error }: { error: unknown }): ReactNode {
  const errorText = useErrorText();
  if (!error) return null;
  return (
    <Notice tone="bad" role="alert">
      <bdi>{errorText(error)}</bdi>
    </Notice>
  );
}
