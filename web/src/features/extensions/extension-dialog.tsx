import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { client } from '../../api/client.js';
import type { Schema } from '../../api/types.js';
import { useByName } from '../../lib/use-by-name.js';
import { useFields, type Binding } from '../../lib/use-fields.js';
import { FormDialog, type Closable } from '../../ui/dialog.js';
import { Checkbox, NumberField, Select, TextField } from '../../ui/fields.js';
import { useAssignment } from '../assignments/use-assignment.js';
import { toWallTime } from '../assignments/wall-time.js';
import { useMembers } from '../roster/use-members.js';

/** Changes one student's terms. Without `extension` it asks which student. */
export function ExtensionDialog({ extension, onClose }: Closable & { extension?: Schema<'Extension'> }): ReactNode {
  const t = useTranslations();
  const { id, timeZone, timeLimitMinutes } = useAssignment();
  const shownDueAt = toWallTime(extension?.dueAt ?? null, timeZone);
  const { values, bind } = useFields({
    userId: extension?.userId ?? '',
    dueAt: shownDueAt,
    extraMinutes: extension?.extraMinutes ?? null,
    extraAttempts: extension?.extraAttempts ?? null,
    restartTimer: false,
    reason: '',
  });
  const body = {
    // Untouched, it keeps the seconds that the field does not show.
    dueAt: values.dueAt === shownDueAt ? (extension?.dueAt ?? null) : values.dueAt || null,
    extraMinutes: values.extraMinutes ?? 0,
    extraAttempts: values.extraAttempts ?? 0,
    restartTimer: values.restartTimer,
    reason: values.reason.trim() || undefined,
  };
  const save = () =>
    client.PUT('/api/v1/assignments/{id}/students/{userId}/extension', {
      params: { path: { id, userId: values.userId } },
      body,
    });
  return (
    <FormDialog
      title={extension ? t('extensions.for', { name: extension.name }) : t('extensions.grant')}
      submitLabel={t('common.save')}
      isDisabled={!values.userId}
      action={save}
      onClose={onClose}
    >
      {!extension && <StudentSelect {...bind('userId')} />}
      <TextField
        type="datetime-local"
        label={t('extensions.dueAt')}
        description={timeZone.replaceAll('_', ' ')}
        {...bind('dueAt')}
      />
      <div className="columns">
        <NumberField label={t('extensions.extraMinutes')} minValue={0} step={1} {...bind('extraMinutes')} />
        <NumberField label={t('extensions.extraAttempts')} minValue={0} step={1} {...bind('extraAttempts')} />
      </div>
      {timeLimitMinutes !== null && <Checkbox {...bind('restartTimer')}>{t('extensions.restartTimer')}</Checkbox>}
      <TextField label={t('grades.reason')} {...bind('reason')} />
    </FormDialog>
  );
}

function StudentSelect(binding: Binding<string>) {
  const t = useTranslations();
  const students = useByName(useMembers()).filter(({ role }) => role === 'student');
  const options = students.map(({ userId, name, email }) => ({
    value: userId,
    label: email ? `${name} (${email})` : name,
  }));
  return (
    <Select
      label={t('common.roles.student')}
      options={[{ value: '', label: t('extensions.choose') }, ...options]}
      {...binding}
    />
  );
}
