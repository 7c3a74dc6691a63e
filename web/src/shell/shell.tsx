import type { ReactNode } from 'react';
import { Outlet, useLocation } from 'react-router';
import { useTranslations } from 'use-intl';
import { isFramed } from '../session/session.js';
import { Boundary } from '../ui/boundary.js';
import { TabLinks, type TabLink } from '../ui/tab-links.js';
import { Brand } from './brand.js';
import { LanguageMenu } from './language-menu.js';
import './shell.css';
import { UserMenu } from './user-menu.js';

interface Props {
  /** The course or the area that the page belongs to. */
  place?: string;
  sections?: TabLink[];
  children?: ReactNode;
}

/** The frame round every page of a signed-in user. */
export function Shell({ place, sections, children = <Outlet /> }: Props): ReactNode {
  const t = useTranslations('shell');
  const { pathname } = useLocation();
  return (
    <>
      <header className={isFramed ? 'top-bar framed' : 'top-bar'}>
        <a href="#main" className="skip-link" onClick={skipToMain}>
          {t('skip')}
        </a>
        <div className="band">
          <Brand />
          <span className="top-bar-place">{place && <bdi>{place}</bdi>}</span>
          <LanguageMenu />
          <UserMenu />
        </div>
      </header>
      {sections && (
        <div className="section-bar">
          <div className="band">
            <TabLinks label={t('sections')} links={sections} />
          </div>
        </div>
      )}
      <main id="main" className="band" tabIndex={-1}>
        <Boundary key={pathname}>{children}</Boundary>
      </main>
    </>
  );
}

/** Following the link would add a history entry that lacks a framed page's token. */
function skipToMain(event: { preventDefault: () => void }) {
  event.preventDefault();
  document.getElementById('main')?.focus();
}
