import { BookOpen, ClipboardList, Library, School, Settings, Table2, Users, Webhook } from 'lucide-react';
import type { ReactNode } from 'react';
import { Outlet } from 'react-router';
import { useTranslations } from 'use-intl';
import { useProfile } from '../../session/use-profile.js';
import { Shell } from '../../shell/shell.js';
import { CourseNotices } from '../lms/course-notices.js';
import { useConnection } from '../lms/course/use-connection.js';
import { useCourse } from './use-course.js';

export function CourseShell(): ReactNode {
  const t = useTranslations('courses.sections');
  const { name, path, isStaff, isInstructor } = useCourse();
  const { authoringOnly } = useProfile();
  const connection = useConnection();
  const authoring = [
    { to: `${path}/assignments`, label: t('assignments'), icon: ClipboardList },
    { to: `${path}/problems`, label: t('problems'), icon: BookOpen },
    ...(isInstructor ? [{ to: `${path}/library`, label: t('library'), icon: Library }] : []),
  ];
  const teaching = [
    { to: `${path}/gradebook`, label: t('gradebook'), icon: Table2 },
    { to: `${path}/roster`, label: t('roster'), icon: Users },
    ...(connection ? [{ to: `${path}/lms`, label: t('lms'), icon: School }] : []),
    ...(isInstructor ? [{ to: `${path}/webhooks`, label: t('webhooks'), icon: Webhook }] : []),
    ...(isInstructor ? [{ to: `${path}/settings`, label: t('settings'), icon: Settings }] : []),
  ];
  if (!isStaff) return <Shell place={name} />;
  return (
    <Shell place={name} sections={authoringOnly ? authoring : [...authoring, ...teaching]}>
      <CourseNotices />
      <Outlet />
    </Shell>
  );
}
