import { Download, Link2, Pencil, UserMinus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { bodyOf, client } from '../../api/client.js';
import { download } from '../../api/download.js';
import { FormDialog, type Closable } from '../../ui/dialog.js';
import { Checkbox } from '../../ui/fields.js';
import { Menu } from '../../ui/menu.js';
import { useToastedAction } from '../../ui/toasts.js';
import type { DialogSlot } from '../../ui/use-dialog.js';
import { useCourse } from '../courses/use-course.js';
import { LinksDialog } from './links-dialog.js';
import { MemberDialog } from './member-dialog.js';
import type { Member } from './use-members.js';

export function MemberMenu({ member, dialog }: { member: Member; dialog: DialogSlot }): ReactNode {
  const t = useTranslations();
  const params = { path: { id: useCourse().id, userId: member.userId } };
  const { run } = useToastedAction();

  async function showLink() {
    const link = await bodyOf(client.POST('/api/v1/courses/{id}/members/{userId}/link', { params }));
    dialog.open((close) => <LinksDialog links={[link]} onClose={close} />);
  }
  const exportData = () =>
    download(client.GET('/api/v1/courses/{id}/members/{userId}/export', { params, parseAs: 'blob' }));

  return (
    <Menu
      trigger={t('common.actionsFor', { name: member.name })}
      entries={[
        {
          label: t('common.edit'),
          icon: Pencil,
          onAction: () => dialog.open((close) => <MemberDialog member={member} onClose={close} />),
        },
        member.signIn === 'needs-link' && { label: t('roster.invite'), icon: Link2, onAction: () => run(showLink) },
        member.signIn === 'course-password' && { label: t('roster.reset'), icon: Link2, onAction: () => run(showLink) },
        { label: t('common.exportData'), icon: Download, onAction: () => run(exportData) },
        {
          label: t('common.remove'),
          icon: UserMinus,
          isDangerous: true,
          onAction: () => dialog.open((close) => <RemoveDialog member={member} onClose={close} />),
        },
      ]}
    />
  );
}

function RemoveDialog({ member: { name, userId }, onClose }: Closable & { member: Member }) {
  const t = useTranslations();
  const path = { id: useCourse().id, userId };
  const [erase, setErase] = useState(false);
  return (
    <FormDialog
      title={t('roster.removeTitle', { name })}
      submitLabel={t('common.remove')}
      isDangerous
      action={() =>
        client.DELETE('/api/v1/courses/{id}/members/{userId}', { params: { path, query: { erase: String(erase) } } })
      }
      onClose={onClose}
    >
      <p>{t('roster.removeText')}</p>
      <Checkbox value={erase} onChange={setErase}>
        {t('roster.erase')}
      </Checkbox>
    </FormDialog>
  );
}
