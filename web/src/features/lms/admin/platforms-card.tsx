import { useSuspenseQuery } from '@tanstack/react-query';
import { Pencil, School, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { byId, client } from '../../../api/client.js';
import { readAll } from '../../../api/paging.js';
import type { Schema } from '../../../api/types.js';
import { ActionButton } from '../../../ui/action-button.js';
import { Card } from '../../../ui/card.js';
import { FormDialog } from '../../../ui/dialog.js';
import { EmptyState } from '../../../ui/empty-state.js';
import { Menu } from '../../../ui/menu.js';
import { Notice } from '../../../ui/notice.js';
import { Titled } from '../../../ui/table.js';
import { useDialog } from '../../../ui/use-dialog.js';
import { WATCH_MS } from '../delivery-badge.js';
import '../lms.css';
import { PlatformDialog } from './platform-dialog.js';

type Platform = Schema<'LmsPlatform'>;

export function PlatformsCard(): ReactNode {
  const t = useTranslations('lms.admin');
  // A registration or a new deployment arrives from another window, while this page is open.
  const { data: platforms } = useSuspenseQuery({
    queryKey: ['get', 'lms-platforms'],
    queryFn: () => readAll((query) => client.GET('/api/v1/lti/platforms', { params: { query } })),
    refetchInterval: WATCH_MS,
  });
  return (
    <Card title={t('platforms')} flush>
      {platforms.length === 0 ? (
        <EmptyState icon={School} title={t('none')} text={t('noneText')} />
      ) : (
        <ul className="rows">
          {platforms.map((platform) => (
            <PlatformRow key={platform.id} platform={platform} />
          ))}
        </ul>
      )}
    </Card>
  );
}

function PlatformRow({ platform }: { platform: Platform }) {
  const t = useTranslations('lms.admin');
  const { id, name, issuer, clientId, deploymentIds, pendingDeploymentIds, courses } = platform;
  const approve = (deployment: string) => (
    <ActionButton
      compact
      action={() =>
        client.PATCH('/api/v1/lti/platforms/{id}', {
          ...byId(id),
          body: { deploymentIds: [...deploymentIds, deployment] },
        })
      }
    >
      {t('approve')}
    </ActionButton>
  );
  return (
    <li className="stack tight breakable">
      <div className="row">
        <div className="grow">
          <Titled title={name} detail={`${issuer} · ${clientId}`} />
          <div className="muted small">{t('usage', { deployments: deploymentIds.length, courses })}</div>
        </div>
        <PlatformMenu platform={platform} />
      </div>
      {pendingDeploymentIds.map((deployment) => (
        <Notice key={deployment} tone="warn" action={approve(deployment)}>
          {t('pending', { deployment })}
        </Notice>
      ))}
    </li>
  );
}

function PlatformMenu({ platform }: { platform: Platform }) {
  const t = useTranslations();
  const dialog = useDialog();
  const { id, name } = platform;
  const edit = () => dialog.open((close) => <PlatformDialog platform={platform} onClose={close} />);
  const remove = () =>
    dialog.open((close) => (
      <FormDialog
        isDangerous
        title={t('common.deleteTitle', { name })}
        submitLabel={t('common.delete')}
        action={() => client.DELETE('/api/v1/lti/platforms/{id}', byId(id))}
        onClose={close}
      >
        <p>{t('lms.admin.deleteText')}</p>
      </FormDialog>
    ));
  return (
    <>
      <Menu
        trigger={t('common.actionsFor', { name })}
        entries={[
          { label: t('common.edit'), icon: Pencil, onAction: edit },
          { label: t('common.delete'), icon: Trash2, isDangerous: true, onAction: remove },
        ]}
      />
      {dialog.element}
    </>
  );
}
