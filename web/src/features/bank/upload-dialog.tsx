import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { byId, client, rawBody } from '../../api/client.js';
import { useAction } from '../../api/use-action.js';
import { useErrorText } from '../../i18n/use-error-text.js';
import { Dialog, type Closable } from '../../ui/dialog.js';
import { FileDrop } from '../../ui/file-drop.js';
import { Notice } from '../../ui/notice.js';
import { Progress } from '../../ui/progress.js';
import { useCourse } from '../courses/use-course.js';

interface Outcome {
  name: string;
  error?: unknown;
}

/** Adds problem files one by one, so that a refused file holds up no other. */
export function UploadDialog({ onClose }: Closable): ReactNode {
  const t = useTranslations('bank');
  const errorText = useErrorText();
  const { id } = useCourse();
  const [outcomes, setOutcomes] = useState<Outcome[]>([]);
  const upload = useAction(async (files: File[]) => {
    setOutcomes([]);
    for (const file of files) {
      const sent = client.POST('/api/v1/courses/{id}/problems', { ...byId(id), ...rawBody(file, 'application/yaml') });
      const error = await sent.then(
        () => undefined,
        (cause: unknown) => cause,
      );
      setOutcomes((earlier) => [...earlier, { name: file.name, error }]);
    }
  });
  const refused = outcomes.filter(({ error }) => error);

  return (
    <Dialog title={t('upload')} onClose={onClose}>
      {upload.isPending ? (
        <Progress label={t('uploading')} done={outcomes.length} total={upload.variables.length} />
      ) : (
        <FileDrop accept={['.yaml', '.yml', '.json']} multiple onChoose={upload.mutate}>
          {t('uploadText')}
        </FileDrop>
      )}
      {upload.isSuccess && (
        <Notice tone={refused.length > 0 ? 'warn' : 'good'} role="alert">
          {t('uploaded', { added: outcomes.length - refused.length, total: outcomes.length })}
        </Notice>
      )}
      {refused.map(({ name, error }, index) => (
        <Notice key={index} tone="bad" title={name}>
          <pre>{errorText(error)}</pre>
        </Notice>
      ))}
    </Dialog>
  );
}
