import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { client } from '../../api/client.js';
import { download } from '../../api/download.js';
import { Button } from '../../ui/button.js';
import { Menu } from '../../ui/menu.js';
import { useToastedAction } from '../../ui/toasts.js';

const FORMATS = ['excel', 'canvas', 'moodle'] as const;

export function ExportMenu({ of, id }: { of: 'courses' | 'assignments'; id: string }): ReactNode {
  const t = useTranslations('grades');
  const { run, isPending } = useToastedAction();
  const save = (format: (typeof FORMATS)[number]) =>
    download(
      client.GET(`/api/v1/${of}/{id}/grades.csv`, { params: { path: { id }, query: { format } }, parseAs: 'blob' }),
    );
  return (
    <Menu
      trigger={
        <Button icon={Download} isPending={isPending}>
          {t('export')}
        </Button>
      }
      entries={FORMATS.map((format) => ({ label: t(`formats.${format}`), onAction: () => run(() => save(format)) }))}
    />
  );
}
