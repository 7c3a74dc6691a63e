import { ClipboardList, Library, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useTranslations } from 'use-intl';
import { client } from '../../api/client.js';
import { useAll } from '../../api/paging.js';
import type { Schema } from '../../api/types.js';
import { useProfile } from '../../session/use-profile.js';
import { Badge } from '../../ui/badge.js';
import { LinkButton } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Page } from '../../ui/page.js';
import { PagedTable } from '../../ui/paged-table.js';
import { Titled } from '../../ui/table.js';
import { useCourse, useCourseFormats } from '../courses/use-course.js';
import { ModeLabel } from '../work/sitting-labels.js';
import { MeanGrade, Turnout } from './class-progress.js';
import { Status } from './status.js';

export function AssignmentsPage(): ReactNode {
  const t = useTranslations();
  const { id, path, isInstructor } = useCourse();
  const assignments = useAll(['assignments', id], (query) =>
    client.GET('/api/v1/courses/{id}/assignments', { params: { path: { id }, query } }),
  );
  const create = isInstructor && (
    <LinkButton variant="primary" icon={Plus} to="new">
      {t('assignments.new')}
    </LinkButton>
  );
  return (
    <Page title={t('courses.sections.assignments')} actions={create}>
      <Card flush>
        {assignments.length > 0 ? (
          <AssignmentTable assignments={assignments} />
        ) : (
          <EmptyState icon={ClipboardList} title={t('assignments.none')} text={t('assignments.noneText')}>
            {isInstructor && (
              <LinkButton icon={Library} to={`${path}/library`}>
                {t('bank.browse')}
              </LinkButton>
            )}
          </EmptyState>
        )}
      </Card>
    </Page>
  );
}

function AssignmentTable({ assignments }: { assignments: Schema<'Assignment'>[] }) {
  const t = useTranslations();
  const format = useCourseFormats();
  const seesGrades = !useProfile().authoringOnly;
  return (
    <PagedTable
      label={t('courses.sections.assignments')}
      rows={assignments}
      rowKey={({ id }) => id}
      columns={[
        {
          heading: t('assignments.title'),
          cell: ({ id, title, items, maxPoints }) => (
            <Titled
              title={<Link to={id}>{title}</Link>}
              detail={`${t('assignments.problemCount', { count: items.length })} · ${t('work.worth', { count: maxPoints })}`}
            />
          ),
        },
        { heading: t('assignments.mode'), isMinor: true, cell: ({ mode }) => <ModeLabel mode={mode} /> },
        {
          heading: t('rules.dueAt'),
          isMinor: true,
          cell: ({ dueAt }) => (dueAt ? format.time(dueAt) : <span className="muted">{t('work.moments.none')}</span>),
        },
        {
          heading: t('assignments.status'),
          cell: (assignment) => (
            <div className="row">
              <Status assignment={assignment} />
              {assignment.needsRegrade && <Badge tone="warn">{t('assignments.changed')}</Badge>}
            </div>
          ),
        },
        seesGrades && {
          heading: t('analytics.started'),
          isMinor: true,
          cell: ({ id, publishedAt }) => publishedAt && <Turnout assignmentId={id} />,
        },
        seesGrades && {
          heading: t('analytics.mean'),
          kind: 'number',
          isMinor: true,
          cell: ({ id }) => <MeanGrade assignmentId={id} />,
        },
      ]}
    />
  );
}
