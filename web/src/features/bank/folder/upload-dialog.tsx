import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { bodyOf, byId, client, rawBody } from '../../../api/client.js';
import { useAction } from '../../../api/use-action.js';
import { useErrorText } from '../../../i18n/use-error-text.js';
import { Dialog, type Closable } from '../../../ui/dialog.js';
import { FileDrop } from '../../../ui/file-drop.js';
import { ErrorNotice, Notice } from '../../../ui/notice.js';
import { Progress } from '../../../ui/progress.js';
import { useCourse } from '../../courses/use-course.js';
import { readWholeBank, type Problem } from '../use-problems.js';
import { EXTENSIONS, problemFilesAmong, type ProblemFile } from './problem-files.js';

type Effect = 'added' | 'updated' | 'unchanged';
type Outcome = { name: string } & ({ effect: Effect } | { effect: 'refused'; error: unknown });

async function send({ file, path }: ProblemFile, courseId: string, bank: Problem[]): Promise<Effect> {
  const content = rawBody(file, 'application/yaml');
  const known = path && bank.find((problem) => problem.path?.toLowerCase() === path.toLowerCase());
  if (!known) {
    const params = { path: { id: courseId }, query: { path } };
    await client.POST('/api/v1/courses/{id}/problems', { params, ...content });
    return 'added';
  }
  const { source } = await bodyOf(client.GET('/api/v1/problems/{id}', byId(known.id)));
  if (source === (await file.text())) return 'unchanged';
  await client.PUT('/api/v1/problems/{id}', { ...byId(known.id), ...content });
  return 'updated';
}

/** Sends problem files one by one, so that a refused file holds up no other. */
export function UploadDialog({ onClose }: Closable): ReactNode {
  const t = useTranslations('bank');
  const errorText = useErrorText();
  const { id } = useCourse();
  const [outcomes, setOutcomes] = useState<Outcome[]>([]);
  const upload = useAction(async (files: ProblemFile[]) => {
    setOutcomes([]);
    const bank = await readWholeBank(id);
    for (const one of files) {
      const name = one.path ?? one.file.name;
      const outcome = await send(one, id, bank).then(
        (effect): Outcome => ({ name, effect }),
        (error: unknown): Outcome => ({ name, effect: 'refused', error }),
      );
      setOutcomes((earlier) => [...earlier, outcome]);
    }
  });
  const refused = outcomes.filter((outcome) => outcome.effect === 'refused');
  const count = (effect: Effect) => outcomes.filter((outcome) => outcome.effect === effect).length;

  return (
    <Dialog title={t('upload')} onClose={onClose}>
      {upload.isPending ? (
        <Progress label={t('uploading')} done={outcomes.length} total={upload.variables.length} />
      ) : (
        <FileDrop accept={EXTENSIONS} multiple onChoose={(files) => upload.mutate(problemFilesAmong(files))}>
          {t('uploadText')}
        </FileDrop>
      )}
      <p className="muted small">{t('folderText')}</p>
      <ErrorNotice error={upload.error} />
      {upload.isSuccess && (
        <Notice tone={refused.length > 0 ? 'warn' : 'good'} role="alert">
          {t('uploaded', {
            added: count('added'),
            updated: count('updated'),
            unchanged: count('unchanged'),
            refused: refused.length,
          })}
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
