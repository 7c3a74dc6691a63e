import { Eye, Pencil, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { Outlet, useNavigate } from 'react-router';
import { useTranslations } from 'use-intl';
import { byId, client } from '../../api/client.js';
import { refresh } from '../../api/query-client.js';
import { useProfile } from '../../session/use-profile.js';
import { ActionButton } from '../../ui/action-button.js';
import { Boundary } from '../../ui/boundary.js';
import { LinkButton } from '../../ui/button.js';
import { Page } from '../../ui/page.js';
import { TabLinks } from '../../ui/tab-links.js';
import { useCourse } from '../courses/use-course.js';
import { ModeLabel } from '../work/sitting-labels.js';
import { AssignmentMenu } from './assignment-menu.js';
import { Status } from './status.js';
import { useAssignment } from './use-assignment.js';

const PUBLISHED_TABS = ['grades', 'analytics', 'extensions', 'regrade', 'log'] as const;

/** The heading and the tabs that an assignment's pages share. */
export function AssignmentPage(): ReactNode {
  const t = useTranslations();
  const course = useCourse();
  const assignment = useAssignment();
  const { path, publishedAt } = assignment;
  const { authoringOnly } = useProfile();
  return (
    <Page
      title={assignment.title}
      back={{ to: `${course.path}/assignments`, label: t('courses.sections.assignments') }}
      subtitle={
        <>
          <Status assignment={assignment} />
          <ModeLabel mode={assignment.mode} />
          <span>{t('work.worth', { count: assignment.maxPoints })}</span>
        </>
      }
      actions={<Actions />}
    >
      {publishedAt && !authoringOnly && (
        <TabLinks
          label={t('assignments.tabs.label')}
          links={[
            { to: path, label: t('assignments.tabs.overview'), end: true },
            ...PUBLISHED_TABS.map((tab) => ({ to: `${path}/${tab}`, label: t(`assignments.tabs.${tab}`) })),
          ]}
        />
      )}
      <Boundary>
        <Outlet />
      </Boundary>
    </Page>
  );
}

function Actions() {
  const t = useTranslations();
  const course = useCourse();
  const { id, path, publishedAt } = useAssignment();
  const { authoringOnly } = useProfile();
  const navigate = useNavigate();
  async function beginTrial() {
    await client.POST('/api/v1/assignments/{id}/trial', byId(id));
    // An earlier trial's variants are gone, and must not flash by.
    await refresh();
    await navigate(`${course.path}/work/${id}`);
  }
  return (
    <>
      {!authoringOnly && (
        <ActionButton icon={Eye} action={beginTrial}>
          {t('assignments.trial')}
        </ActionButton>
      )}
      {course.isInstructor && (
        <>
          <LinkButton icon={Pencil} to={`${path}/edit`}>
            {t('common.edit')}
          </LinkButton>
          {!publishedAt && (
            <ActionButton
              variant="primary"
              icon={Send}
              done={t('assignments.published')}
              action={() => client.POST('/api/v1/assignments/{id}/publish', byId(id))}
            >
              {t('assignments.publish')}
            </ActionButton>
          )}
          {!authoringOnly && <AssignmentMenu />}
        </>
      )}
    </>
  );
}
