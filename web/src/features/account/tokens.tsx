import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { bodyOf, byId, client } from '../../api/client.js';
import { useAll } from '../../api/paging.js';
import type { Schema } from '../../api/types.js';
import { useFormats } from '../../i18n/use-formats.js';
import { useFields } from '../../lib/use-fields.js';
import { useProfile } from '../../session/use-profile.js';
import { ActionButton } from '../../ui/action-button.js';
import { Badge } from '../../ui/badge.js';
import { CopyField } from '../../ui/copy-field.js';
import { NumberField, TextField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { PagedTable } from '../../ui/paged-table.js';

/** One user's sign-ins and API tokens. */
export function Tokens({ userId }: { userId: string }): ReactNode {
  const t = useTranslations();
  const format = useFormats();
  const tokens = useAll(['tokens', userId], (query) =>
    client.GET('/api/v1/users/{id}/tokens', { params: { path: { id: userId }, query } }),
  );
  return (
    <>
      {tokens.length > 0 && (
        <PagedTable
          label={t('account.tokens')}
          rows={tokens.toReversed()}
          rowKey={({ id }) => id}
          columns={[
            { heading: t('common.name'), cell: ({ name, kind }) => name ?? t(`account.kinds.${kind}`) },
            { heading: t('common.created'), isMinor: true, cell: ({ createdAt }) => format.time(createdAt) },
            {
              heading: t('account.expires'),
              cell: ({ expiresAt }) => (expiresAt ? format.date(expiresAt) : t('common.never')),
            },
            {
              heading: t('common.actions'),
              kind: 'actions',
              cell: (token) => <Revoke userId={userId} token={token} />,
            },
          ]}
        />
      )}
      <NewToken userId={userId} />
    </>
  );
}

function Revoke({ userId, token }: { userId: string; token: Schema<'Token'> }) {
  const t = useTranslations('account');
  const { tokenId } = useProfile();
  if (token.id === tokenId) return <Badge tone="info">{t('thisSession')}</Badge>;
  if (token.kind === 'setting') return null;
  const path = { id: userId, tokenId: token.id };
  return (
    <ActionButton
      compact
      done={t('revoked')}
      action={() => client.DELETE('/api/v1/users/{id}/tokens/{tokenId}', { params: { path } })}
    >
      {t('revoke')}
    </ActionButton>
  );
}

function NewToken({ userId }: { userId: string }) {
  const t = useTranslations();
  const { values, bind } = useFields<{ name: string; expiresInDays: number | null }>({ name: '', expiresInDays: 90 });
  const [secret, setSecret] = useState<string>();
  const body = { name: values.name.trim() || undefined, expiresInDays: values.expiresInDays ?? undefined };
  return (
    <Form
      submitLabel={t('account.newToken')}
      action={() => bodyOf(client.POST('/api/v1/users/{id}/tokens', { ...byId(userId), body }))}
      onDone={({ token }) => setSecret(token)}
    >
      <div className="columns">
        <TextField label={t('account.tokenName')} maxLength={100} {...bind('name')} />
        <NumberField
          label={t('account.tokenDays')}
          minValue={1}
          maxValue={3650}
          step={1}
          placeholder={t('common.noLimit')}
          {...bind('expiresInDays')}
        />
      </div>
      {secret && (
        <>
          <Notice tone="warn" role="alert">
            {t('common.shownOnce')}
          </Notice>
          <CopyField label={t('account.kinds.api')} value={secret} />
        </>
      )}
    </Form>
  );
}
