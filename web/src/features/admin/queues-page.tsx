import type { ReactNode } from 'react';
import { useMessages, useTranslations } from 'use-intl';
import { api } from '../../api/client.js';
import type { Schema } from '../../api/types.js';
import { useFormats } from '../../i18n/use-formats.js';
import { Badge } from '../../ui/badge.js';
import { Card } from '../../ui/card.js';
import { Page } from '../../ui/page.js';
import { Table, Titled, type Column } from '../../ui/table.js';

type Queue = Schema<'Queues'>['items'][number];

const BACKENDS = { postgres: 'PostgreSQL', redis: 'Redis' };

export function QueuesPage(): ReactNode {
  const t = useTranslations('admin');
  const format = useFormats();
  const purposes: Partial<Record<string, string>> = useMessages().admin.purposes;
  const { backend, items } = api.useSuspenseQuery('get', '/api/v1/queues', {}, { refetchInterval: 3000 }).data;
  const counts = (['waiting', 'active', 'delayed', 'failed'] as const).map((state): Column<Queue> => ({
    heading: t(`jobs.${state}`),
    kind: 'number',
    isMinor: state === 'active' || state === 'delayed',
    cell: ({ counts }) => counts && format.number(counts[state]),
  }));
  return (
    <Page title={t('queues')} subtitle={t('queuesText', { backend: BACKENDS[backend] })}>
      <Card flush>
        <Table
          label={t('queues')}
          rows={items}
          rowKey={({ name }) => name}
          columns={[
            { heading: t('queue'), cell: ({ name }) => <Titled title={<code>{name}</code>} detail={purposes[name]} /> },
            { heading: t('state'), cell: (queue) => <QueueState {...queue} /> },
            ...counts,
          ]}
        />
      </Card>
    </Page>
  );
}

function QueueState({ counts }: Queue) {
  const t = useTranslations('admin.states');
  if (!counts) return <Badge tone="bad">{t('silent')}</Badge>;
  if (counts.failed > 0) return <Badge tone="warn">{t('failing')}</Badge>;
  return counts.waiting + counts.active > 0 ? (
    <Badge tone="info">{t('working')}</Badge>
  ) : (
    <Badge tone="good">{t('idle')}</Badge>
  );
}
