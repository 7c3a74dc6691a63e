import { Copy, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useTranslations } from 'use-intl';
import { bodyOf, byId, client } from '../../api/client.js';
import { useFields } from '../../lib/use-fields.js';
import { Button } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { CopyField } from '../../ui/copy-field.js';
import { FormDialog, type Closable } from '../../ui/dialog.js';
import { NumberField, TextField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { Page } from '../../ui/page.js';
import { notify } from '../../ui/toasts.js';
import { useDialog } from '../../ui/use-dialog.js';
import { CourseFields } from './course-fields.js';
import { useCourse } from './use-course.js';

export function SettingsPage(): ReactNode {
  const t = useTranslations();
  const { id, name, timeZone } = useCourse();
  const fields = useFields({ name, timeZone });
  const dialog = useDialog();
  const copy = (
    <Button icon={Copy} onPress={() => dialog.open((close) => <CopyDialog onClose={close} />)}>
      {t('assignments.copy')}
    </Button>
  );
  const remove = (
    <Button variant="danger" icon={Trash2} onPress={() => dialog.open((close) => <DeleteDialog onClose={close} />)}>
      {t('common.delete')}
    </Button>
  );
  return (
    <div className="narrow">
      <Page title={t('courses.sections.settings')}>
        <Card>
          <Form
            submitLabel={t('common.save')}
            action={() => client.PATCH('/api/v1/courses/{id}', { ...byId(id), body: fields.values })}
            onDone={() => notify(t('common.saved'))}
          >
            <CourseFields {...fields} />
          </Form>
        </Card>
        <Card title={t('courses.git')} description={t('courses.gitText')}>
          <CopyField label={t('courses.id')} value={id} />
        </Card>
        <Card title={t('courses.copy')} description={t('courses.copyText')} actions={copy} />
        <Card title={t('courses.delete')} description={t('courses.deleteText')} actions={remove} />
        {dialog.element}
      </Page>
    </div>
  );
}

function CopyDialog({ onClose }: Closable) {
  const t = useTranslations();
  const { id, name, timeZone } = useCourse();
  const navigate = useNavigate();
  const fields = useFields({ name, timeZone });
  const [shiftDays, setShiftDays] = useState<number | null>(364);
  return (
    <FormDialog
      title={t('courses.copy')}
      submitLabel={t('assignments.copy')}
      action={() =>
        bodyOf(
          client.POST('/api/v1/courses/{id}/copies', {
            ...byId(id),
            body: { ...fields.values, shiftDays: shiftDays ?? 0 },
          }),
        )
      }
      onDone={(copy) => navigate(`/courses/${copy.id}`)}
      onClose={onClose}
    >
      <CourseFields {...fields} />
      <NumberField
        label={t('assignments.shiftDays')}
        description={t('assignments.shiftDaysNote')}
        step={1}
        value={shiftDays}
        onChange={setShiftDays}
      />
    </FormDialog>
  );
}

function DeleteDialog({ onClose }: Closable) {
  const t = useTranslations();
  const { id, name } = useCourse();
  const navigate = useNavigate();
  const [confirm, setConfirm] = useState('');
  async function remove() {
    await client.DELETE('/api/v1/courses/{id}', { params: { path: { id }, query: { confirm } } });
    await navigate('/courses');
  }
  return (
    <FormDialog
      title={t('common.deleteTitle', { name })}
      submitLabel={t('common.delete')}
      isDangerous
      isDisabled={confirm !== name}
      action={remove}
      onClose={onClose}
    >
      <p>{t('courses.deleteText')}</p>
      <TextField label={t('courses.typeName')} autoComplete="off" value={confirm} onChange={setConfirm} />
    </FormDialog>
  );
}
