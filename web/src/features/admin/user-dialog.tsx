import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { byId, client } from '../../api/client.js';
import type { Schema } from '../../api/types.js';
import { useFields } from '../../lib/use-fields.js';
import { FormDialog, type Closable } from '../../ui/dialog.js';
import { Checkbox, TextField } from '../../ui/fields.js';

/** Edits a user, or without one creates a user. */
export function UserDialog({ user, onClose }: Closable & { user?: Schema<'User'> }): ReactNode {
  const t = useTranslations();
  const { values, bind } = useFields({
    name: user?.name ?? '',
    email: user?.email ?? '',
    isAdmin: user?.isAdmin ?? false,
    canCreateCourses: user?.canCreateCourses ?? true,
  });
  // Someone who comes from an LMS may have no address.
  const changes = { ...values, email: values.email || undefined };
  const save = () =>
    user
      ? client.PATCH('/api/v1/users/{id}', { ...byId(user.id), body: changes })
      : client.POST('/api/v1/users', { body: values });
  return (
    <FormDialog
      title={user?.name ?? t('admin.newUser')}
      submitLabel={t(user ? 'common.save' : 'common.create')}
      action={async () => void (await save())}
      onClose={onClose}
    >
      <TextField label={t('common.name')} isRequired autoComplete="off" {...bind('name')} />
      <TextField label={t('common.email')} type="email" isRequired={!user} autoComplete="off" {...bind('email')} />
      <Checkbox {...bind('canCreateCourses')}>{t('admin.createsCourses')}</Checkbox>
      <Checkbox {...bind('isAdmin')}>{t('admin.administrator')}</Checkbox>
    </FormDialog>
  );
}
