import { Archive, ArchiveRestore, Copy, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useTranslations } from 'use-intl';
import { bodyOf, byId, client } from '../../api/client.js';
import { saveFile } from '../../lib/save-file.js';
import { Menu } from '../../ui/menu.js';
import { useToastedAction } from '../../ui/toasts.js';
import { useCourse } from '../courses/use-course.js';
import type { Problem } from './use-problems.js';

async function saveSource({ id, path }: Problem) {
  const { source } = await bodyOf(client.GET('/api/v1/problems/{id}', byId(id)));
  saveFile(path?.split('/').at(-1) ?? 'problem.yaml', new Blob([source], { type: 'application/yaml' }));
}

export function ProblemMenu({ problem }: { problem: Problem }): ReactNode {
  const t = useTranslations();
  const { path, isInstructor } = useCourse();
  const navigate = useNavigate();
  const { run } = useToastedAction();
  const archive = () => client.DELETE('/api/v1/problems/{id}', byId(problem.id));
  const restore = () => client.PATCH('/api/v1/problems/{id}', { ...byId(problem.id), body: { archived: false } });
  return (
    <Menu
      trigger={t('common.actionsFor', { name: problem.title })}
      entries={[
        { label: t('bank.download'), icon: Download, onAction: () => run(() => saveSource(problem)) },
        isInstructor && {
          label: t('bank.duplicate'),
          icon: Copy,
          onAction: () => void navigate(`${path}/problems/new?copy=${problem.id}`),
        },
        isInstructor &&
          (problem.archivedAt
            ? { label: t('bank.restore'), icon: ArchiveRestore, onAction: () => run(restore, t('bank.restored')) }
            : { label: t('bank.archive'), icon: Archive, onAction: () => run(archive, t('bank.wasArchived')) }),
      ]}
    />
  );
}
