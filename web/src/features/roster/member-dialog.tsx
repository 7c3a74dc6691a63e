import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { byId, client } from '../../api/client.js';
import { useFields } from '../../lib/use-fields.js';
import { FormDialog, type Closable } from '../../ui/dialog.js';
import { Select, TextField } from '../../ui/fields.js';
import { useCourse } from '../courses/use-course.js';
import type { Member } from './use-members.js';

const ROLES = ['student', 'assistant', 'instructor'] as const;

/** Edits a member, or without one adds a member. */
export function MemberDialog({ member, onClose }: Closable & { member?: Member }): ReactNode {
  const t = useTranslations();
  const { id } = useCourse();
  const { values, bind } = useFields({
    name: member?.name ?? '',
    email: member?.email ?? '',
    role: member?.role ?? 'student',
    studentId: member?.studentId ?? '',
    section: member?.section ?? '',
  });

  async function save() {
    const { name, email, role } = values;
    const body = { name, role, studentId: values.studentId.trim() || null, section: values.section.trim() || null };
    if (!member) await client.POST('/api/v1/courses/{id}/members', { ...byId(id), body: { ...body, email } });
    else
      await client.PATCH('/api/v1/courses/{id}/members/{userId}', {
        params: { path: { id, userId: member.userId } },
        body,
      });
  }

  return (
    <FormDialog
      title={member?.name ?? t('roster.add')}
      submitLabel={t(member ? 'common.save' : 'common.add')}
      action={save}
      onClose={onClose}
    >
      <TextField label={t('common.name')} isRequired autoComplete="off" {...bind('name')} />
      {!member && <TextField label={t('common.email')} type="email" isRequired autoComplete="off" {...bind('email')} />}
      <Select
        label={t('roster.role')}
        description={t(`roster.roleNotes.${values.role}`)}
        options={ROLES.map((value) => ({ value, label: t(`common.roles.${value}`) }))}
        {...bind('role')}
      />
      <div className="columns">
        <TextField label={t('roster.studentId')} {...bind('studentId')} />
        <TextField label={t('roster.section')} {...bind('section')} />
      </div>
    </FormDialog>
  );
}
