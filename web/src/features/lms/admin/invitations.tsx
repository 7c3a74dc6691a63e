import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { bodyOf, byId, client } from '../../../api/client.js';
import { useAll } from '../../../api/paging.js';
import { useFormats } from '../../../i18n/use-formats.js';
import { ActionButton } from '../../../ui/action-button.js';
import { Card } from '../../../ui/card.js';
import { CopyField } from '../../../ui/copy-field.js';
import { Dialog, type Closable } from '../../../ui/dialog.js';
import { TextField } from '../../../ui/fields.js';
import { Form } from '../../../ui/form.js';
import { Notice } from '../../../ui/notice.js';
import { Titled } from '../../../ui/table.js';

export function InvitationDialog({ onClose }: Closable): ReactNode {
  const t = useTranslations();
  const [name, setName] = useState('');
  const [url, setUrl] = useState<string>();
  const create = () => bodyOf(client.POST('/api/v1/lti/invitations', { body: { name: name.trim() || undefined } }));
  return (
    <Dialog title={t('lms.admin.invite')} onClose={onClose}>
      {url ? (
        <>
          <Notice tone="warn" role="alert">
            {t('common.shownOnce')}
          </Notice>
          <CopyField label={t('lms.admin.registrationUrl')} value={url} />
          {(['Moodle', 'Canvas', 'Brightspace'] as const).map((product) => (
            <div key={product}>
              <Titled title={product} detail={t(`lms.admin.in${product}`)} />
            </div>
          ))}
        </>
      ) : (
        <Form submitLabel={t('common.create')} action={create} onDone={(invitation) => setUrl(invitation.url)}>
          <p>{t('lms.admin.inviteText')}</p>
          <TextField
            label={t('lms.admin.name')}
            name="name"
            maxLength={200}
            dir="auto"
            value={name}
            onChange={setName}
          />
        </Form>
      )}
    </Dialog>
  );
}

/** Those not yet used. */
export function Invitations(): ReactNode {
  const t = useTranslations('lms.admin');
  const format = useFormats();
  const invitations = useAll(['lms-invitations'], (query) =>
    client.GET('/api/v1/lti/invitations', { params: { query } }),
  );
  if (invitations.length === 0) return null;
  return (
    <Card title={t('invitations')} flush>
      <ul className="rows">
        {invitations.map(({ id, name, expiresAt }) => (
          <li key={id} className="row">
            <bdi className="grow">{name ?? t('unnamed')}</bdi>
            <span className="muted small">{t('until', { time: format.time(expiresAt) })}</span>
            <ActionButton compact action={() => client.DELETE('/api/v1/lti/invitations/{id}', byId(id))}>
              {t('withdraw')}
            </ActionButton>
          </li>
        ))}
      </ul>
    </Card>
  );
}
