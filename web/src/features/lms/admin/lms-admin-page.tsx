import { Link2, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { api } from '../../../api/client.js';
import { Button } from '../../../ui/button.js';
import { Notice } from '../../../ui/notice.js';
import { Page } from '../../../ui/page.js';
import { useDialog } from '../../../ui/use-dialog.js';
import { InvitationDialog, Invitations } from './invitations.js';
import { KeysCard } from './keys-card.js';
import { PlatformDialog } from './platform-dialog.js';
import { PlatformsCard } from './platforms-card.js';
import { ValuesCard } from './values-card.js';

export function LmsAdminPage(): ReactNode {
  const t = useTranslations('lms.admin');
  const tool = api.useSuspenseQuery('get', '/api/v1/lti/tool').data;
  const dialog = useDialog();
  const actions = (
    <>
      <Button icon={Plus} onPress={() => dialog.open((close) => <PlatformDialog onClose={close} />)}>
        {t('byHand')}
      </Button>
      <Button
        variant="primary"
        icon={Link2}
        onPress={() => dialog.open((close) => <InvitationDialog onClose={close} />)}
      >
        {t('invite')}
      </Button>
    </>
  );
  return (
    <Page title={t('title')} subtitle={t('text')} actions={actions}>
      {!tool.launchUrl.startsWith('https:') && <Notice tone="warn">{t('notHttps', { domain: tool.domain })}</Notice>}
      <PlatformsCard />
      <Invitations />
      <ValuesCard tool={tool} />
      <KeysCard tool={tool} />
      {dialog.element}
    </Page>
  );
}
