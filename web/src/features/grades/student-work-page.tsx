import { CalendarPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { api } from '../../api/client.js';
import { useParam } from '../../lib/use-param.js';
import { Button } from '../../ui/button.js';
import { Page } from '../../ui/page.js';
import { useDialog } from '../../ui/use-dialog.js';
import { useAssignment } from '../assignments/use-assignment.js';
import { useCourse, useCourseFormats } from '../courses/use-course.js';
import { ExtensionDialog } from '../extensions/extension-dialog.js';
import { Points } from '../work/sitting-labels.js';
import { GradeLog } from './grade-log.js';
import { ItemWork } from './item-work.js';
import { OverrideButton, OverrideNotice } from './override.js';

/** One student's work on one assignment: their exact variants, and each attempt as they typed it. */
export function StudentWorkPage(): ReactNode {
  const t = useTranslations();
  const format = useCourseFormats();
  const { isInstructor } = useCourse();
  const { id, path, title } = useAssignment();
  const userId = useParam('userId');
  const work = api.useSuspenseQuery('get', '/api/v1/assignments/{id}/students/{userId}', {
    params: { path: { id, userId } },
  }).data;
  const dialog = useDialog();
  return (
    <Page
      title={work.name}
      back={{ to: `${path}/grades`, label: title }}
      subtitle={
        <>
          <strong>
            <Points {...work} />
          </strong>
          {work.dueAt && <span>{t('work.moments.due', { time: format.time(work.dueAt) })}</span>}
          {work.startedAt && <span>{t('grades.started', { time: format.time(work.startedAt) })}</span>}
        </>
      }
      actions={
        isInstructor && (
          <>
            <Button
              icon={CalendarPlus}
              onPress={() => dialog.open((close) => <ExtensionDialog extension={work.extension} onClose={close} />)}
            >
              {t('extensions.grant')}
            </Button>
            <OverrideButton {...work} label={t('grades.overrideTotal')} />
          </>
        )
      }
    >
      <OverrideNotice override={work.override} />
      {work.items.map((item, index) => (
        <ItemWork key={item.id} item={item} number={index + 1} userId={userId} />
      ))}
      <GradeLog userId={userId} />
      {dialog.element}
    </Page>
  );
}
