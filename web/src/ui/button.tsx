import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button as AriaButton, type ButtonProps as AriaButtonProps } from 'react-aria-components';
import { Link } from 'react-router';
import './button.css';

interface Look {
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  compact?: boolean;
  icon?: LucideIcon;
  children?: ReactNode;
}

export type ButtonProps = Look & Omit<AriaButtonProps, 'children' | 'className'>;

function classOf({ variant = 'secondary', compact, children }: Look): string {
  return ['button', variant, compact && 'compact', !children && 'icon-only'].filter(Boolean).join(' ');
}

/** Without children it shows its icon alone, and needs an `aria-label`. */
export function Button({ variant, compact, icon: Icon, children, ...props }: ButtonProps): ReactNode {
  return (
    <AriaButton {...props} className={classOf({ variant, compact, children })}>
      {props.isPending ? <LoaderCircle className="spin" /> : Icon && <Icon />}
      {children}
    </AriaButton>
  );
}

export function LinkButton({ to, ...look }: Look & { to: string }): ReactNode {
  return (
    <Link to={to} className={classOf(look)}>
      {look.icon && <look.icon />}
      {look.children}
    </Link>
  );
}
