import { Send } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { byId, client } from '../../../api/client.js';
import type { Schema } from '../../../api/types.js';
import { usePages } from '../../../api/use-pages.js';
import { ActionButton } from '../../../ui/action-button.js';
import { Card } from '../../../ui/card.js';
import { GrowingTable } from '../../../ui/growing-table.js';
import { Titled } from '../../../ui/table.js';
import { useCourse, useCourseFormats } from '../../courses/use-course.js';
import { DeliveryBadge, StateSegments, WATCH_MS, type StateFilter } from '../delivery-badge.js';
import { Quoted } from '../verbatim.js';

type Grade = Schema<'LmsGrade'>;

/** Each student's grade on its way to the LMS, and why any did not arrive. */
export function GradesCard({ links }: { links: Schema<'LmsLink'>[] }): ReactNode {
  const t = useTranslations();
  const { id, isInstructor } = useCourse();
  const [filter, setFilter] = useState<StateFilter>(links.some(({ grades }) => grades.parked > 0) ? 'parked' : 'all');
  const state = filter === 'all' ? undefined : filter;
  const pages = usePages(
    ['lms-grades', id, state],
    (page) => client.GET('/api/v1/courses/{id}/lms/grades', { params: { path: { id }, query: { ...page, state } } }),
    WATCH_MS,
  );
  const resend = (body: Partial<Pick<Grade, 'linkId' | 'userId'>>) => ({
    action: () => client.POST('/api/v1/courses/{id}/lms/grades/resend', { ...byId(id), body }),
    done: t('lms.grades.queued'),
  });
  const actions = (
    <>
      <StateSegments value={filter} onChange={setFilter} />
      {isInstructor && links.some(({ grades }) => grades.parked + grades.waiting > 0) && (
        <ActionButton variant="primary" icon={Send} {...resend({})}>
          {t('lms.grades.resendAll')}
        </ActionButton>
      )}
    </>
  );
  const student = ({ name, linkId }: Grade) => (
    <div className="graded-student">
      <Titled title={name} detail={links.find((link) => link.id === linkId)?.assignment.title} />
    </div>
  );
  const again = ({ failure, linkId, userId }: Grade) =>
    failure && (
      <ActionButton compact {...resend({ linkId, userId })}>
        {t('lms.grades.resend')}
      </ActionButton>
    );
  return (
    <Card title={t('lms.grades.title')} actions={actions} flush>
      <GrowingTable
        label={t('lms.grades.title')}
        pages={pages}
        rowKey={({ id }) => id}
        empty={<p className="card-body muted">{t('lms.grades.none')}</p>}
        columns={[
          { heading: t('common.roles.student'), cell: student },
          { heading: t('lms.grades.lastSent'), isMinor: true, cell: (grade) => <LastSent {...grade} /> },
          { heading: t('lms.state'), cell: (grade) => <Progress {...grade} /> },
          isInstructor && { heading: t('common.actions'), kind: 'buttons', cell: again },
        ]}
      />
    </Card>
  );
}

function LastSent({ sentPoints: points, sentMaxPoints: max, sentAt }: Grade) {
  const t = useTranslations('lms.grades');
  const format = useCourseFormats();
  if (!sentAt) return null;
  const title = points === null ? t('blank') : t('points', { points, max: max ?? 0 });
  return <Titled title={title} detail={format.time(sentAt)} />;
}

function Progress({ state, failure, nextAttemptAt }: Grade) {
  const t = useTranslations('lms');
  const format = useCourseFormats();
  return (
    <div className="stack tight">
      <div className="row">
        <DeliveryBadge state={state} hasFailed={failure !== null} />
        {failure && nextAttemptAt && (
          <span className="muted small">{t('nextTry', { time: format.time(nextAttemptAt) })}</span>
        )}
      </div>
      {failure && (
        <div>
          <div className="small">{t(`failures.${failure.kind}`)}</div>
          <Quoted>{failure.detail}</Quoted>
        </div>
      )}
    </div>
  );
}
