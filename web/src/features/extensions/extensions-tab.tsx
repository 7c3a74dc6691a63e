import { CalendarPlus, Pencil, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { client } from '../../api/client.js';
import { useAll } from '../../api/paging.js';
import type { Schema } from '../../api/types.js';
import { useByName } from '../../lib/use-by-name.js';
import { Button } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Menu } from '../../ui/menu.js';
import { PagedTable } from '../../ui/paged-table.js';
import { useToastedAction } from '../../ui/toasts.js';
import { useDialog } from '../../ui/use-dialog.js';
import { useAssignment } from '../assignments/use-assignment.js';
import { useCourse, useCourseFormats } from '../courses/use-course.js';
import { StudentLink } from '../grades/student-link.js';
import { ExtensionDialog } from './extension-dialog.js';

type Extension = Schema<'Extension'>;

export function ExtensionsTab(): ReactNode {
  const t = useTranslations();
  const format = useCourseFormats();
  const { isInstructor } = useCourse();
  const { id } = useAssignment();
  const extensions = useByName(
    useAll(['extensions', id], (query) =>
      client.GET('/api/v1/assignments/{id}/extensions', { params: { path: { id }, query } }),
    ),
  );
  const dialog = useDialog();
  const { run } = useToastedAction();
  const edit = (extension?: Extension) =>
    dialog.open((close) => <ExtensionDialog extension={extension} onClose={close} />);
  const withdraw = ({ userId }: Extension) =>
    client.DELETE('/api/v1/assignments/{id}/students/{userId}/extension', { params: { path: { id, userId } } });

  const menuOf = (extension: Extension) => (
    <Menu
      trigger={t('common.actionsFor', { name: extension.name })}
      entries={[
        { label: t('common.edit'), icon: Pencil, onAction: () => edit(extension) },
        {
          label: t('common.remove'),
          icon: Trash2,
          isDangerous: true,
          onAction: () => run(() => withdraw(extension), t('extensions.removed')),
        },
      ]}
    />
  );
  const grant = isInstructor && (
    <Button icon={CalendarPlus} onPress={() => edit()}>
      {t('extensions.grant')}
    </Button>
  );
  return (
    <>
      <Card title={t('assignments.tabs.extensions')} actions={grant} flush>
        {extensions.length === 0 ? (
          <EmptyState icon={CalendarPlus} title={t('extensions.none')} text={t('extensions.noneText')} />
        ) : (
          <PagedTable
            label={t('assignments.tabs.extensions')}
            rows={extensions}
            rowKey={({ userId }) => userId}
            columns={[
              { heading: t('common.roles.student'), cell: (extension) => <StudentLink {...extension} /> },
              { heading: t('extensions.dueAt'), cell: ({ dueAt }) => dueAt && format.time(dueAt) },
              {
                heading: t('extensions.extraMinutes'),
                kind: 'number',
                cell: ({ extraMinutes }) => format.change(extraMinutes),
              },
              {
                heading: t('extensions.extraAttempts'),
                kind: 'number',
                cell: ({ extraAttempts }) => format.change(extraAttempts),
              },
              isInstructor && { heading: t('common.actions'), kind: 'actions', cell: menuOf },
            ]}
          />
        )}
      </Card>
      {dialog.element}
    </>
  );
}
