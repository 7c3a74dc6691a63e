import type { ReactNode } from 'react';
import { useMatch } from 'react-router';
import { useTranslations } from 'use-intl';
import { useStore } from '../../lib/store.js';
import { ActionButton } from '../../ui/action-button.js';
import { LinkButton } from '../../ui/button.js';
import { Notice } from '../../ui/notice.js';
import { useCourse } from '../courses/use-course.js';
import { useConnection } from './course/use-connection.js';
import './lms.css';
import { awaitedChoice, useChoice, type LmsSelection } from './picker/use-choice.js';

/** What staff must not overlook on any page of a course: a choice that the LMS awaits, and grades that have not reached it. */
export function CourseNotices(): ReactNode {
  const t = useTranslations('lms');
  const { id, path } = useCourse();
  const selection = useStore(awaitedChoice);
  const page = useMatch(`${path}/:page/*`)?.params.page;
  const stuck = useConnection()?.stuckGrades ?? 0;
  const see = (
    <LinkButton compact to={`${path}/lms`}>
      {t('seeWhy')}
    </LinkButton>
  );
  return (
    <div className="course-notices stack tight">
      {selection?.courseId === id && page !== 'choose' && <AwaitedChoice selection={selection} />}
      {stuck > 0 && page !== 'lms' && (
        <Notice tone="warn" action={see}>
          {t('parked', { count: stuck })}
        </Notice>
      )}
    </div>
  );
}

function AwaitedChoice({ selection }: { selection: LmsSelection }) {
  const t = useTranslations('lms.picker');
  const { path } = useCourse();
  const choose = useChoice(selection);
  const shown = useMatch(`${path}/assignments/:id`)?.params.id;
  const actions = (
    <div className="row">
      <LinkButton compact to={`${path}/choose/${selection.id}`}>
        {t('back')}
      </LinkButton>
      {shown && shown !== 'new' && (
        <ActionButton compact variant="primary" action={() => choose([shown])}>
          {t('useThis')}
        </ActionButton>
      )}
    </div>
  );
  return <Notice action={actions}>{t('awaited')}</Notice>;
}
