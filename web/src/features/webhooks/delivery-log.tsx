import { RotateCw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { byId, client } from '../../api/client.js';
import type { Schema } from '../../api/types.js';
import { usePages } from '../../api/use-pages.js';
import { useFormats } from '../../i18n/use-formats.js';
import { ActionButton } from '../../ui/action-button.js';
import { Button } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { Dialog, type Closable } from '../../ui/dialog.js';
import { GrowingTable } from '../../ui/growing-table.js';
import { Table, Titled } from '../../ui/table.js';
import { useDialog } from '../../ui/use-dialog.js';
import { DeliveryBadge, StateSegments, WATCH_MS, type StateFilter } from '../lms/delivery-badge.js';
import { Quoted, Verbatim } from '../lms/verbatim.js';

type Delivery = Schema<'WebhookDelivery'>;

export function DeliveryLog({ webhook: { id, isEnabled, deliveries } }: { webhook: Schema<'Webhook'> }): ReactNode {
  const t = useTranslations();
  const format = useFormats();
  const dialog = useDialog();
  const [filter, setFilter] = useState<StateFilter>('all');
  const state = filter === 'all' ? undefined : filter;
  const pages = usePages(
    ['deliveries', id, state],
    (page) => client.GET('/api/v1/webhooks/{id}/deliveries', { params: { path: { id }, query: { ...page, state } } }),
    WATCH_MS,
  );
  const actions = (
    <>
      <StateSegments value={filter} onChange={setFilter} />
      {isEnabled && deliveries.parked > 0 && (
        <ActionButton icon={RotateCw} action={() => client.POST('/api/v1/webhooks/{id}/replay', byId(id))}>
          {t('webhooks.replayFailed')}
        </ActionButton>
      )}
    </>
  );
  const replay = (deliveryId: string) =>
    client.POST('/api/v1/webhooks/{id}/deliveries/{deliveryId}/replay', { params: { path: { id, deliveryId } } });
  const buttons = (delivery: Delivery) => (
    <div className="row end delivery-buttons">
      <Button compact onPress={() => dialog.open((close) => <DeliveryDialog {...delivery} onClose={close} />)}>
        {t('webhooks.details')}
      </Button>
      <ActionButton compact isDisabled={!isEnabled} action={() => replay(delivery.id)}>
        {t('webhooks.replay')}
      </ActionButton>
    </div>
  );
  return (
    <Card title={t('webhooks.deliveries')} actions={actions} flush>
      <GrowingTable
        label={t('webhooks.deliveries')}
        pages={pages}
        rowKey={({ id }) => id}
        empty={<p className="card-body muted">{t('webhooks.noDeliveries')}</p>}
        columns={[
          {
            heading: t('webhooks.event'),
            cell: ({ type, createdAt }) => <Titled title={type} detail={format.time(createdAt)} />,
          },
          { heading: t('lms.state'), cell: (delivery) => <Outcome {...delivery} /> },
          { heading: t('common.actions'), kind: 'buttons', cell: buttons },
        ]}
      />
      {dialog.element}
    </Card>
  );
}

function Outcome({ state, attempts }: Delivery) {
  const failure = attempts.at(-1)?.failure;
  return (
    <>
      <DeliveryBadge state={state} hasFailed={!!failure} />
      {failure && <Quoted>{failure}</Quoted>}
    </>
  );
}

function DeliveryDialog({ id, type, body, attempts, nextAttemptAt, onClose }: Delivery & Closable) {
  const t = useTranslations('webhooks');
  const shared = useTranslations('lms');
  const format = useFormats();
  return (
    <Dialog wide title={type} onClose={onClose}>
      <Verbatim label="webhook-id">{id}</Verbatim>
      <Verbatim label={t('body')}>{JSON.stringify(JSON.parse(body), null, 2)}</Verbatim>
      {attempts.length > 0 && (
        <Table
          label={t('attempts')}
          rows={attempts}
          rowKey={({ at }) => at}
          columns={[
            { heading: t('attempts'), cell: ({ at }) => format.instant(at) },
            { heading: t('reply'), cell: ({ status, failure }) => (failure ? <Quoted>{failure}</Quoted> : status) },
            {
              heading: t('milliseconds'),
              kind: 'number',
              isMinor: true,
              cell: ({ milliseconds }) => format.number(milliseconds),
            },
          ]}
        />
      )}
      {nextAttemptAt && <p className="muted small">{shared('nextTry', { time: format.instant(nextAttemptAt) })}</p>}
    </Dialog>
  );
}
