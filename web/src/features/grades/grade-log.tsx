import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { client } from '../../api/client.js';
import { usePages } from '../../api/use-pages.js';
import { Card } from '../../ui/card.js';
import { EmptyState } from '../../ui/empty-state.js';
import { GrowingTable } from '../../ui/growing-table.js';
import { Titled } from '../../ui/table.js';
import { useAssignment } from '../assignments/use-assignment.js';
import { useCourseFormats } from '../courses/use-course.js';
import { StudentLink } from './student-link.js';

/** Every change of grade in an assignment, or one student's. */
export function GradeLog({ userId }: { userId?: string }): ReactNode {
  const t = useTranslations();
  const format = useCourseFormats();
  const { id } = useAssignment();
  const pages = usePages(['grade-changes', id, userId], (page) =>
    client.GET('/api/v1/assignments/{id}/grade-changes', { params: { path: { id }, query: { ...page, userId } } }),
  );
  return (
    <Card title={t('grades.log')} flush>
      <GrowingTable
        label={t('grades.log')}
        pages={pages}
        empty={<EmptyState icon={History} title={t('grades.noChanges')} />}
        rowKey={({ id }) => id}
        columns={[
          !userId && { heading: t('common.roles.student'), cell: (change) => <StudentLink {...change} /> },
          {
            heading: t('grades.cause'),
            cell: ({ cause, actorName, reason }) => (
              <Titled
                title={t(`grades.causes.${cause}`)}
                detail={cause !== 'submission' && [actorName, reason].filter(Boolean).join(': ')}
              />
            ),
          },
          { heading: t('grades.when'), isMinor: true, cell: ({ createdAt }) => format.time(createdAt) },
          { heading: t('grades.before'), kind: 'number', cell: ({ before }) => format.number(before) },
          { heading: t('grades.after'), kind: 'number', cell: ({ after }) => <strong>{format.number(after)}</strong> },
        ]}
      />
    </Card>
  );
}
