import { keepPreviousData, skipToken, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { bodyOf, client, rawBody } from '../../api/client.js';
import { useDebounced } from '../../lib/use-debounced.js';
import { useFields } from '../../lib/use-fields.js';
import { Loading } from '../../ui/boundary.js';
import { Dialog, type Closable } from '../../ui/dialog.js';
import { Checkbox, Select, TextField } from '../../ui/fields.js';
import { FileDrop } from '../../ui/file-drop.js';
import { Form } from '../../ui/form.js';
import { ErrorNotice } from '../../ui/notice.js';
import { notify } from '../../ui/toasts.js';
import { useCourse } from '../courses/use-course.js';
import { ImportReport } from './import-report.js';

const CODE_PAGES = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1254',
  'windows-1256',
  'macintosh',
  'shift_jis',
  'gbk',
];

export function ImportDialog({ onClose }: Closable): ReactNode {
  const t = useTranslations('roster');
  const { id } = useCourse();
  const [file, setFile] = useState<File>();
  const { values, bind } = useFields({ emailDomain: '', encoding: 'windows-1252', removeMissing: false });
  const options = useDebounced(values);

  const request = (content: File) => {
    const query = {
      ...options,
      emailDomain: options.emailDomain || undefined,
      removeMissing: String(options.removeMissing),
    };
    return { params: { path: { id }, query }, ...rawBody(content, 'text/csv') };
  };
  const preview = useQuery({
    queryKey: ['roster-preview', id, file?.name, file?.size, file?.lastModified, options],
    queryFn: file ? () => bodyOf(client.POST('/api/v1/courses/{id}/roster/preview', request(file))) : skipToken,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  // What is imported must be what the preview shows.
  const isReady = options === values && !preview.isFetching && preview.data?.errors.length === 0;

  return (
    <Dialog title={t('import')} wide onClose={onClose}>
      <FileDrop accept={['.csv', '.tsv', '.txt']} onChoose={([chosen]) => setFile(chosen)}>
        {file ? <strong>{file.name}</strong> : t('importText')}
      </FileDrop>
      {file && (
        <>
          <details>
            <summary>{t('importOptions')}</summary>
            <div className="columns">
              <TextField
                label={t('emailDomain')}
                description={t('emailDomainNote')}
                dir="ltr"
                placeholder="example.edu"
                {...bind('emailDomain')}
              />
              <Select
                label={t('encoding')}
                description={t('encodingNote')}
                options={CODE_PAGES.map((value) => ({ value, label: value }))}
                {...bind('encoding')}
              />
            </div>
          </details>
          <ErrorNotice error={preview.error} />
          {preview.isLoading && <Loading />}
          {preview.data && <ImportReport report={preview.data} />}
          {Boolean(preview.data?.missing.length) && (
            <Checkbox {...bind('removeMissing')}>
              {t('removeMissing', { count: preview.data?.missing.length ?? 0 })}
            </Checkbox>
          )}
          <Form
            submitLabel={t('importSubmit')}
            isDisabled={!isReady}
            action={() => bodyOf(client.POST('/api/v1/courses/{id}/roster', request(file)))}
            onDone={({ counts }) => {
              notify(t('imported', counts));
              onClose();
            }}
          />
        </>
      )}
    </Dialog>
  );
}
