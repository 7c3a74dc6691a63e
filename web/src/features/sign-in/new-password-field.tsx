import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Binding } from '../../lib/use-fields.js';
import { TextField } from '../../ui/fields.js';

const SHORTEST = 10;

export function NewPasswordField(binding: Binding<string>): ReactNode {
  const t = useTranslations('signIn');
  return (
    <TextField
      label={t('newPassword')}
      description={t('passwordRule', { count: SHORTEST })}
      type="password"
      autoComplete="new-password"
      minLength={SHORTEST}
      isRequired
      {...binding}
    />
  );
}
