import { strToU8, zipSync, type Zippable } from 'fflate';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { bodyOf, byId, client } from '../../../api/client.js';
import { saveFile } from '../../../lib/save-file.js';
import { FormDialog, type Closable } from '../../../ui/dialog.js';
import { Progress } from '../../../ui/progress.js';
import { useCourse } from '../../courses/use-course.js';
import { readWholeBank } from '../use-problems.js';

/** The bank as the folder that `varignon pull` would write, in a ZIP file. */
export function DownloadDialog({ onClose }: Closable): ReactNode {
  const t = useTranslations('bank');
  const course = useCourse();
  const [progress, setProgress] = useState<{ done: number; total: number }>();

  async function save() {
    const bank = await readWholeBank(course.id);
    const files: Zippable = {};
    for (const [done, { id, path }] of bank.entries()) {
      setProgress({ done, total: bank.length });
      const { source } = await bodyOf(client.GET('/api/v1/problems/{id}', byId(id)));
      files[path ?? `${id}.yaml`] = strToU8(source);
    }
    saveFile('problems.zip', new Blob([zipSync(files)], { type: 'application/zip' }));
  }
  return (
    <FormDialog title={t('downloadAll')} submitLabel={t('downloadZip')} action={save} onClose={onClose}>
      <p>{t('downloadAllText')}</p>
      {progress && <Progress label={t('downloading')} {...progress} />}
    </FormDialog>
  );
}
