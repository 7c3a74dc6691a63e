import { Download, KeyRound, Link2, Pencil, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { bodyOf, byId, client } from '../../api/client.js';
import { download } from '../../api/download.js';
import type { Schema } from '../../api/types.js';
import { Dialog, FormDialog } from '../../ui/dialog.js';
import { Menu } from '../../ui/menu.js';
import { useToastedAction } from '../../ui/toasts.js';
import type { DialogSlot } from '../../ui/use-dialog.js';
import { Tokens } from '../account/tokens.js';
import { LinksDialog } from '../roster/links-dialog.js';
import { UserDialog } from './user-dialog.js';

export function UserMenu({ user, dialog }: { user: Schema<'User'>; dialog: DialogSlot }): ReactNode {
  const t = useTranslations();
  const { run } = useToastedAction();
  const { id, name } = user;

  async function showLink() {
    const link = await bodyOf(client.POST('/api/v1/users/{id}/link', byId(id)));
    dialog.open((close) => <LinksDialog links={[link]} onClose={close} />);
  }
  const exportData = () => download(client.GET('/api/v1/users/{id}/export', { ...byId(id), parseAs: 'blob' }));
  const tokens = (close: () => void) => (
    <Dialog title={t('admin.tokensOf', { name })} wide onClose={close}>
      <Tokens userId={id} />
    </Dialog>
  );
  const erase = (close: () => void) => (
    <FormDialog
      title={t('admin.eraseTitle', { name })}
      submitLabel={t('admin.erase')}
      isDangerous
      action={() => client.DELETE('/api/v1/users/{id}', byId(id))}
      onClose={close}
    >
      <p>{t('admin.eraseText')}</p>
    </FormDialog>
  );

  return (
    <Menu
      trigger={t('common.actionsFor', { name })}
      entries={[
        {
          label: t('common.edit'),
          icon: Pencil,
          onAction: () => dialog.open((close) => <UserDialog user={user} onClose={close} />),
        },
        user.email !== null && {
          label: t(user.password === 'none' ? 'roster.invite' : 'roster.reset'),
          icon: Link2,
          onAction: () => run(showLink),
        },
        { label: t('account.tokens'), icon: KeyRound, onAction: () => dialog.open(tokens) },
        { label: t('common.exportData'), icon: Download, onAction: () => run(exportData) },
        { label: t('admin.erase'), icon: Trash2, isDangerous: true, onAction: () => dialog.open(erase) },
      ]}
    />
  );
}
