import { Unplug } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { api, byId } from '../../../api/client.js';
import { EmptyState } from '../../../ui/empty-state.js';
import { Page } from '../../../ui/page.js';
import { useCourse } from '../../courses/use-course.js';
import { WATCH_MS } from '../delivery-badge.js';
import { GradesCard } from './grades-card.js';
import { LinksCard } from './links-card.js';
import { RosterCard } from './roster-card.js';

export function CourseLmsPage(): ReactNode {
  const t = useTranslations('lms');
  const options = { refetchInterval: WATCH_MS };
  const { connection } = api.useSuspenseQuery('get', '/api/v1/courses/{id}/lms', byId(useCourse().id), options).data;
  return (
    <Page title={t('title')} subtitle={connection && t('connected', { platform: connection.platform })}>
      {connection ? (
        <>
          <LinksCard links={connection.links} />
          {connection.links.length > 0 && <GradesCard links={connection.links} />}
          <RosterCard roster={connection.roster} />
        </>
      ) : (
        <EmptyState icon={Unplug} title={t('unconnected')} text={t('unconnectedText')} />
      )}
    </Page>
  );
}
