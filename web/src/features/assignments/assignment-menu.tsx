import { Copy, EyeOff, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useTranslations } from 'use-intl';
import { bodyOf, byId, client } from '../../api/client.js';
import { useFields } from '../../lib/use-fields.js';
import { FormDialog, type Closable } from '../../ui/dialog.js';
import { Checkbox, NumberField, Select, TextField } from '../../ui/fields.js';
import { Menu } from '../../ui/menu.js';
import { useToastedAction } from '../../ui/toasts.js';
import { useDialog } from '../../ui/use-dialog.js';
import { useCourses } from '../courses/use-courses.js';
import { useAssignment } from './use-assignment.js';

export function AssignmentMenu(): ReactNode {
  const t = useTranslations();
  const { id, title, publishedAt } = useAssignment();
  const dialog = useDialog();
  const { run } = useToastedAction();
  const unpublish = () => client.DELETE('/api/v1/assignments/{id}/publication', byId(id));
  return (
    <>
      <Menu
        trigger={t('common.actionsFor', { name: title })}
        entries={[
          {
            label: t('assignments.copy'),
            icon: Copy,
            onAction: () => dialog.open((close) => <CopyDialog onClose={close} />),
          },
          publishedAt !== null && {
            label: t('assignments.unpublish'),
            icon: EyeOff,
            onAction: () => run(unpublish, t('assignments.unpublished')),
          },
          {
            label: t('common.delete'),
            icon: Trash2,
            isDangerous: true,
            onAction: () => dialog.open((close) => <DeleteDialog onClose={close} />),
          },
        ]}
      />
      {dialog.element}
    </>
  );
}

function CopyDialog({ onClose }: Closable) {
  const t = useTranslations('assignments');
  const { id, title, courseId } = useAssignment();
  const navigate = useNavigate();
  const courses = useCourses().filter(({ role }) => role === 'instructor');
  const { values, bind } = useFields<{ title: string; courseId: string; shiftDays: number | null }>({
    title,
    courseId,
    shiftDays: 0,
  });
  const body = { ...values, shiftDays: values.shiftDays ?? 0 };
  return (
    <FormDialog
      title={t('copy')}
      submitLabel={t('copy')}
      action={() => bodyOf(client.POST('/api/v1/assignments/{id}/copies', { ...byId(id), body }))}
      onDone={(copy) => navigate(`/courses/${copy.courseId}/assignments/${copy.id}`)}
      onClose={onClose}
    >
      <TextField label={t('title')} isRequired {...bind('title')} />
      <Select
        label={t('copyTo')}
        options={courses.map(({ id, name }) => ({ value: id, label: name }))}
        {...bind('courseId')}
      />
      <NumberField label={t('shiftDays')} description={t('shiftDaysNote')} step={1} {...bind('shiftDays')} />
    </FormDialog>
  );
}

function DeleteDialog({ onClose }: Closable) {
  const t = useTranslations();
  const { id, title, courseId, publishedAt } = useAssignment();
  const navigate = useNavigate();
  const [force, setForce] = useState(false);
  async function remove() {
    await client.DELETE('/api/v1/assignments/{id}', { params: { path: { id }, query: { force: String(force) } } });
    await navigate(`/courses/${courseId}/assignments`);
  }
  return (
    <FormDialog
      title={t('common.deleteTitle', { name: title })}
      submitLabel={t('common.delete')}
      isDangerous
      action={remove}
      onClose={onClose}
    >
      <p>{t('assignments.deleteText')}</p>
      {publishedAt && (
        <Checkbox value={force} onChange={setForce}>
          {t('assignments.deleteWork')}
        </Checkbox>
      )}
    </FormDialog>
  );
}
