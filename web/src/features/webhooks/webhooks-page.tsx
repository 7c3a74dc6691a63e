import { Plus, Webhook } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useTranslations } from 'use-intl';
import { bodyOf, byId, client } from '../../api/client.js';
import { useAll } from '../../api/paging.js';
import type { Schema } from '../../api/types.js';
import { Badge } from '../../ui/badge.js';
import { Button } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Page } from '../../ui/page.js';
import { Table, Titled } from '../../ui/table.js';
import { useDialog } from '../../ui/use-dialog.js';
import { DeliveryCounts } from '../lms/delivery-badge.js';
import '../lms/lms.css';
import { SecretDialog, WebhookDialog } from './webhook-dialogs.js';

/** A course's webhooks, or under Administration those that hear of every course. */
export function WebhooksPage(): ReactNode {
  const t = useTranslations('webhooks');
  const { courseId: id } = useParams();
  const webhooks = useAll(['webhooks', id], (query) =>
    id
      ? client.GET('/api/v1/courses/{id}/webhooks', { params: { path: { id }, query } })
      : client.GET('/api/v1/webhooks', { params: { query } }),
  );
  const dialog = useDialog();
  const create = () =>
    dialog.open((close) => (
      <WebhookDialog
        title={t('new')}
        save={(body) =>
          bodyOf(
            id
              ? client.POST('/api/v1/courses/{id}/webhooks', { ...byId(id), body })
              : client.POST('/api/v1/webhooks', { body }),
          )
        }
        onDone={({ secret }) => dialog.open((close) => <SecretDialog secret={secret} onClose={close} />)}
        onClose={close}
      />
    ));
  const add = (
    <Button variant="primary" icon={Plus} onPress={create}>
      {t('new')}
    </Button>
  );
  return (
    <Page title={t('title')} subtitle={t(id ? 'ofCourse' : 'ofAll')} actions={add}>
      <Card flush>
        {webhooks.length === 0 ? (
          <EmptyState icon={Webhook} title={t('none')} text={t('noneText')} />
        ) : (
          <WebhookTable webhooks={webhooks} />
        )}
      </Card>
      {dialog.element}
    </Page>
  );
}

function WebhookTable({ webhooks }: { webhooks: Schema<'Webhook'>[] }) {
  const t = useTranslations('webhooks');
  const address = ({ id, url, events }: Schema<'Webhook'>) => (
    <div className="breakable">
      <Titled title={<Link to={id}>{url}</Link>} detail={events.join(', ')} />
    </div>
  );
  return (
    <Table
      label={t('title')}
      rows={webhooks}
      rowKey={({ id }) => id}
      columns={[
        { heading: t('url'), cell: address },
        {
          heading: t('deliveries'),
          cell: ({ isEnabled, deliveries }) =>
            isEnabled ? <DeliveryCounts counts={deliveries} /> : <Badge>{t('off')}</Badge>,
        },
      ]}
    />
  );
}
