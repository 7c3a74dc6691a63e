import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { bodyOf, byId, client } from '../../api/client.js';
import { download } from '../../api/download.js';
import { useFields } from '../../lib/use-fields.js';
import { beginSession } from '../../session/session.js';
import { useProfile } from '../../session/use-profile.js';
import { ActionButton } from '../../ui/action-button.js';
import { Card } from '../../ui/card.js';
import { TextField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { Page } from '../../ui/page.js';
import { notify } from '../../ui/toasts.js';
import { NewPasswordField } from '../sign-in/new-password-field.js';
import { Tokens } from './tokens.js';

export function AccountPage(): ReactNode {
  const t = useTranslations();
  const { id, email, confined } = useProfile();
  const exportData = () => download(client.GET('/api/v1/users/{id}/export', { ...byId(id), parseAs: 'blob' }));
  return (
    <Page
      title={t('shell.account')}
      subtitle={email}
      back={{ to: '/courses', label: t('shell.courses') }}
      actions={
        <ActionButton icon={Download} action={exportData}>
          {t('account.export')}
        </ActionButton>
      }
    >
      <div className="columns wide">
        {!confined && <NameCard />}
        <PasswordCard />
      </div>
      <Card title={t('account.tokens')} description={t('account.tokensText')}>
        <Tokens userId={id} />
      </Card>
    </Page>
  );
}

function NameCard() {
  const t = useTranslations();
  const { values, bind } = useFields({ name: useProfile().name });
  return (
    <Card title={t('account.profile')}>
      <Form
        submitLabel={t('common.save')}
        action={() => client.PATCH('/api/v1/me', { body: values })}
        onDone={() => notify(t('common.saved'))}
      >
        <TextField label={t('common.name')} autoComplete="name" isRequired {...bind('name')} />
      </Form>
    </Card>
  );
}

function PasswordCard() {
  const t = useTranslations();
  const blank = { currentPassword: '', password: '' };
  const { values, bind, update } = useFields(blank);
  async function change() {
    // The change ends every session, this one too.
    beginSession((await bodyOf(client.PUT('/api/v1/me/password', { body: values }))).token);
    update(blank);
  }
  return (
    <Card title={t('signIn.password')}>
      <Form
        submitLabel={t('account.changePassword')}
        action={change}
        onDone={() => notify(t('account.passwordChanged'))}
      >
        <TextField
          label={t('account.currentPassword')}
          type="password"
          autoComplete="current-password"
          isRequired
          {...bind('currentPassword')}
        />
        <NewPasswordField {...bind('password')} />
      </Form>
    </Card>
  );
}
