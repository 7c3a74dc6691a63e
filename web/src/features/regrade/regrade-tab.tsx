import { RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { byId, client } from '../../api/client.js';
import { useAll } from '../../api/paging.js';
import { ActionButton } from '../../ui/action-button.js';
import { Boundary } from '../../ui/boundary.js';
import { Card } from '../../ui/card.js';
import { EmptyState } from '../../ui/empty-state.js';
import { PagedTable } from '../../ui/paged-table.js';
import { useAssignment } from '../assignments/use-assignment.js';
import { useCourse, useCourseFormats } from '../courses/use-course.js';
import { RegradeReport } from './regrade-report.js';

export function RegradeTab(): ReactNode {
  const t = useTranslations();
  const format = useCourseFormats();
  const { isInstructor } = useCourse();
  const { id, needsRegrade } = useAssignment();
  const regrades = useAll(['regrades', id], (query) =>
    client.GET('/api/v1/assignments/{id}/regrades', { params: { path: { id }, query } }),
  );
  const [latest, ...earlier] = regrades.toSorted((a, b) => b.createdAt.localeCompare(a.createdAt));
  const applied = earlier.filter(({ state }) => state === 'applied');

  const preview = isInstructor && (
    <ActionButton
      variant={latest?.state === 'previewed' ? 'secondary' : 'primary'}
      icon={RefreshCw}
      action={() => client.POST('/api/v1/assignments/{id}/regrades', byId(id))}
    >
      {t('regrade.preview')}
    </ActionButton>
  );
  return (
    <>
      <Card title={t('assignments.tabs.regrade')} description={t('regrade.text')} actions={preview}>
        {latest ? (
          <Boundary key={latest.id}>
            <RegradeReport id={latest.id} />
          </Boundary>
        ) : (
          <EmptyState
            icon={RefreshCw}
            title={t(needsRegrade ? 'regrade.needed' : 'regrade.notNeeded')}
            text={t('regrade.harmless')}
          />
        )}
      </Card>
      {applied.length > 0 && (
        <Card title={t('regrade.earlier')} flush>
          <PagedTable
            label={t('regrade.earlier')}
            rows={applied}
            rowKey={({ id }) => id}
            columns={[
              { heading: t('grades.when'), cell: ({ createdAt }) => format.time(createdAt) },
              { heading: t('grades.reason'), cell: ({ reason }) => reason },
              {
                heading: t('regrade.neverLower'),
                cell: ({ neverLower }) => t(neverLower ? 'problem.words.yes' : 'problem.words.no'),
              },
            ]}
          />
        </Card>
      )}
    </>
  );
}
