import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { bodyOf, client } from '../../api/client.js';
import { useFields } from '../../lib/use-fields.js';
import { TextField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { enterAfresh } from './enter.js';

export function SignInForm(): ReactNode {
  const t = useTranslations();
  const { values, bind } = useFields({ email: '', password: '' });
  return (
    <>
      <Form
        submitLabel={t('signIn.submit')}
        action={() => bodyOf(client.POST('/api/v1/sessions', { body: values }))}
        onDone={({ token }) => enterAfresh(token)}
      >
        <TextField label={t('common.email')} type="email" autoComplete="username" isRequired {...bind('email')} />
        <TextField
          label={t('signIn.password')}
          type="password"
          autoComplete="current-password"
          isRequired
          {...bind('password')}
        />
      </Form>
      <p className="muted small">{t('signIn.help')}</p>
    </>
  );
}
