import { ChevronLeft } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Link } from 'react-router';
import './page.css';

interface Props {
  title: string;
  subtitle?: ReactNode;
  back?: { to: string; label: string };
  actions?: ReactNode;
  children: ReactNode;
}

/** The first page must not take the focus: in a frame that would scroll the LMS's page. */
let hasInteracted = false;
for (const event of ['click', 'keydown'])
  addEventListener(event, () => (hasInteracted = true), { capture: true, once: true });

/** A page under its heading, which takes the focus on arrival so that a screen reader says where the user is. */
export function Page({ title, subtitle, back, actions, children }: Props): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (!hasInteracted) return;
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);
  useEffect(() => {
    document.title = `${title} · Varignon`;
  }, [title]);

  return (
    <div className="stack loose">
      <div className="page-header">
        <div className="stack tight grow">
          {back && (
            <Link to={back.to} className="back-link with-icon">
              <ChevronLeft />
              <bdi>{back.label}</bdi>
            </Link>
          )}
          <h1 ref={heading} tabIndex={-1}>
            <bdi>{title}</bdi>
          </h1>
          {subtitle && <div className="row muted">{subtitle}</div>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}
