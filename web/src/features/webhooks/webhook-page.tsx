import { KeyRound, Pencil, Power, Send, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useTranslations } from 'use-intl';
import { api, bodyOf, byId, client } from '../../api/client.js';
import type { Schema } from '../../api/types.js';
import { useParam } from '../../lib/use-param.js';
import { ActionButton } from '../../ui/action-button.js';
import { FormDialog } from '../../ui/dialog.js';
import { Menu } from '../../ui/menu.js';
import { Notice } from '../../ui/notice.js';
import { Page } from '../../ui/page.js';
import { useToastedAction } from '../../ui/toasts.js';
import { useDialog } from '../../ui/use-dialog.js';
import { WATCH_MS } from '../lms/delivery-badge.js';
import { DeliveryLog } from './delivery-log.js';
import { SecretDialog, WebhookDialog } from './webhook-dialogs.js';

type Webhook = Schema<'Webhook'>;

const listPath = ({ courseId }: Webhook) => (courseId ? `/courses/${courseId}/webhooks` : '/admin/webhooks');

export function WebhookPage(): ReactNode {
  const t = useTranslations('webhooks');
  const id = useParam('webhookId');
  const webhook = api.useSuspenseQuery('get', '/api/v1/webhooks/{id}', byId(id), { refetchInterval: WATCH_MS }).data;
  const actions = (
    <>
      <ActionButton
        icon={Send}
        isDisabled={!webhook.isEnabled}
        action={() => client.POST('/api/v1/webhooks/{id}/ping', byId(id))}
      >
        {t('ping')}
      </ActionButton>
      <WebhookMenu webhook={webhook} />
    </>
  );
  return (
    <Page
      title={new URL(webhook.url).host}
      subtitle={<bdi className="breakable">{webhook.url}</bdi>}
      back={{ to: listPath(webhook), label: t('title') }}
      actions={actions}
    >
      {!webhook.isEnabled && <Notice tone="warn">{t('offText')}</Notice>}
      <DeliveryLog webhook={webhook} />
    </Page>
  );
}

function WebhookMenu({ webhook }: { webhook: Webhook }) {
  const t = useTranslations();
  const navigate = useNavigate();
  const dialog = useDialog();
  const { run } = useToastedAction();
  const { id, url, isEnabled } = webhook;
  const name = new URL(url).host;
  const change = (body: Partial<Pick<Webhook, 'url' | 'events' | 'isEnabled'>>) =>
    client.PATCH('/api/v1/webhooks/{id}', { ...byId(id), body });

  const edit = () =>
    dialog.open((close) => <WebhookDialog title={name} initial={webhook} save={change} onClose={close} />);
  const rotate = () =>
    dialog.open((close) => (
      <FormDialog
        title={t('webhooks.rotate')}
        submitLabel={t('webhooks.rotate')}
        action={() => bodyOf(client.POST('/api/v1/webhooks/{id}/secret', byId(id)))}
        onDone={({ secret }) => dialog.open((close) => <SecretDialog secret={secret} onClose={close} />)}
        onClose={close}
      >
        <p>{t('webhooks.rotateText')}</p>
      </FormDialog>
    ));
  const remove = () =>
    dialog.open((close) => (
      <FormDialog
        isDangerous
        title={t('common.deleteTitle', { name })}
        submitLabel={t('common.delete')}
        action={() => client.DELETE('/api/v1/webhooks/{id}', byId(id)).then(() => navigate(listPath(webhook)))}
        onClose={close}
      >
        <p>{t('webhooks.deleteText')}</p>
      </FormDialog>
    ));
  const toggle = () => run(() => change({ isEnabled: !isEnabled }));
  return (
    <>
      <Menu
        trigger={t('common.actionsFor', { name })}
        entries={[
          { label: t('common.edit'), icon: Pencil, onAction: edit },
          { label: t(isEnabled ? 'webhooks.turnOff' : 'webhooks.turnOn'), icon: Power, onAction: toggle },
          { label: t('webhooks.rotate'), icon: KeyRound, onAction: rotate },
          { label: t('common.delete'), icon: Trash2, isDangerous: true, onAction: remove },
        ]}
      />
      {dialog.element}
    </>
  );
}
