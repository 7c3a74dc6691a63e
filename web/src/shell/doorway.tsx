import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Boundary } from '../ui/boundary.js';
import { Page } from '../ui/page.js';
import { Brand } from './brand.js';
import { LanguageMenu } from './language-menu.js';
import './shell.css';
import truss from './truss.svg';

/** The frame round the pages that come before signing in. */
export function Doorway({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const t = useTranslations('shell');
  return (
    <div className="doorway">
      <div className="doorway-form">
        <header className="row apart">
          <Brand />
          <LanguageMenu />
        </header>
        <main>
          <Page title={title}>
            <Boundary>{children}</Boundary>
          </Page>
        </main>
      </div>
      <aside className="doorway-picture">
        <img src={truss} alt="" />
        <p>{t('motto')}</p>
      </aside>
    </div>
  );
}
