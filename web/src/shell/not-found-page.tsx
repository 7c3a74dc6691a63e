import { Compass } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { LinkButton } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { EmptyState } from '../ui/empty-state.js';
import { Page } from '../ui/page.js';

export function NotFoundPage(): ReactNode {
  const t = useTranslations('shell');
  return (
    <Page title={t('notFound')}>
      <Card>
        <EmptyState icon={Compass} title={t('nothingHere')} text={t('nothingHereText')}>
          <LinkButton to="/">{t('home')}</LinkButton>
        </EmptyState>
      </Card>
    </Page>
  );
}
