import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import './page.css';

export interface TabLink {
  to: string;
  label: string;
  icon?: LucideIcon;
  /** Current only at this very address, and not below it. */
  end?: boolean;
}

export function TabLinks({ label, links }: { label: string; links: TabLink[] }): ReactNode {
  return (
    <nav aria-label={label} className="tabs">
      {links.map(({ to, label, icon: Icon, end }) => (
        <NavLink key={to} to={to} end={end} className="tab">
          {Icon && <Icon />}
          {label}
        </NavLink>
      ))}
    </nav>
  );
}
