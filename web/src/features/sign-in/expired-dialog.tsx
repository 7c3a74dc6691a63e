import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { bodyOf, client } from '../../api/client.js';
import type { Schema } from '../../api/types.js';
import { beginSession, endSession, isFramed } from '../../session/session.js';
import { Button } from '../../ui/button.js';
import { Dialog } from '../../ui/dialog.js';
import { TextField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';

/** Renews a sign-in over the page, which keeps everything that has been typed into it. */
export function ExpiredDialog({ profile: { email, courseId } }: { profile: Schema<'Profile'> }): ReactNode {
  const t = useTranslations();
  const [password, setPassword] = useState('');
  const leave = !isFramed && <Button onPress={endSession}>{t('shell.signOut')}</Button>;

  if (courseId || !email) {
    return (
      <Dialog title={t('signIn.expired')}>
        <p>{t('signIn.relaunch')}</p>
        {leave && <div className="row end">{leave}</div>}
      </Dialog>
    );
  }
  const renew = async () => {
    const { token } = await bodyOf(client.POST('/api/v1/sessions', { body: { email, password } }));
    beginSession(token);
  };
  return (
    <Dialog title={t('signIn.expired')}>
      <Form submitLabel={t('signIn.submit')} action={renew} otherButton={leave}>
        <p>{t('signIn.expiredText')}</p>
        <TextField label={t('common.email')} type="email" autoComplete="username" isReadOnly value={email} />
        <TextField
          label={t('signIn.password')}
          type="password"
          autoComplete="current-password"
          isRequired
          autoFocus
          value={password}
          onChange={setPassword}
        />
      </Form>
    </Dialog>
  );
}
