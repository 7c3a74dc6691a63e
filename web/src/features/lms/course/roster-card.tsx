import { RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { byId, client } from '../../../api/client.js';
import { ActionButton } from '../../../ui/action-button.js';
import { Card } from '../../../ui/card.js';
import { Notice } from '../../../ui/notice.js';
import { useCourse, useCourseFormats } from '../../courses/use-course.js';
import { Quoted } from '../verbatim.js';
import type { Connection } from './use-connection.js';

export function RosterCard({ roster }: Pick<Connection, 'roster'>): ReactNode {
  const t = useTranslations('lms.roster');
  const format = useCourseFormats();
  const { id, isInstructor } = useCourse();
  if (!roster) return <Card title={t('title')} description={t('unavailable')} />;

  const { isPending, readAt, report, failure } = roster;
  const read = isInstructor && (
    <ActionButton
      icon={RefreshCw}
      isDisabled={isPending}
      action={() => client.POST('/api/v1/courses/{id}/lms/roster', byId(id))}
    >
      {t('read')}
    </ActionButton>
  );
  const last = readAt && report ? t('report', { time: format.time(readAt), ...report }) : t('never');
  return (
    <Card title={t('title')} description={t('text')} actions={read}>
      <p role="status">{isPending ? t('reading') : last}</p>
      {failure && (
        <Notice tone="bad" title={t('failed')}>
          <Quoted>{failure}</Quoted>
        </Notice>
      )}
    </Card>
  );
}
