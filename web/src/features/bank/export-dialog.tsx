import type { ReactNode } from 'react';
import { useLocale, useTranslations } from 'use-intl';
import { client } from '../../api/client.js';
import { download } from '../../api/download.js';
import { useFields } from '../../lib/use-fields.js';
import { FormDialog, type Closable } from '../../ui/dialog.js';
import { NumberField, Select, TextField } from '../../ui/fields.js';
import { useCourse } from '../courses/use-course.js';

interface Choices {
  file: 'sheet.html' | 'moodle.xml';
  variants: number | null;
  seed: string;
}

export function ExportDialog({ problemIds, onClose }: Closable & { problemIds: string[] }): ReactNode {
  const t = useTranslations('bank');
  const { id } = useCourse();
  const { values, bind } = useFields<Choices>({ file: 'sheet.html', variants: 4, seed: '1' });
  const query = {
    problems: problemIds.join(','),
    variants: values.variants ?? 1,
    seed: values.seed,
    locale: useLocale(),
  };
  const save = () =>
    download(
      client.GET(`/api/v1/courses/{id}/problems/${values.file}`, { params: { path: { id }, query }, parseAs: 'blob' }),
    );
  return (
    <FormDialog
      title={t('exportTitle', { count: problemIds.length })}
      submitLabel={t('export')}
      action={save}
      onClose={onClose}
    >
      <Select
        label={t('format')}
        options={[
          { value: 'sheet.html', label: t('sheet') },
          { value: 'moodle.xml', label: t('moodle') },
        ]}
        {...bind('file')}
      />
      <div className="columns">
        <NumberField label={t('variants')} minValue={1} step={1} isRequired {...bind('variants')} />
        <TextField label={t('seed')} description={t('seedNote')} isRequired {...bind('seed')} />
      </div>
    </FormDialog>
  );
}
