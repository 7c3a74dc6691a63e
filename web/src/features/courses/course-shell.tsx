import { BookOpen, ClipboardList, Library, Settings, Table2, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Shell } from '../../shell/shell.js';
import { useCourse } from './use-course.js';

export function CourseShell(): ReactNode {
  const t = useTranslations('courses.sections');
  const { name, path, isStaff, isInstructor } = useCourse();
  const sections = [
    { to: `${path}/assignments`, label: t('assignments'), icon: ClipboardList },
    { to: `${path}/problems`, label: t('problems'), icon: BookOpen },
    ...(isInstructor ? [{ to: `${path}/library`, label: t('library'), icon: Library }] : []),
    { to: `${path}/gradebook`, label: t('gradebook'), icon: Table2 },
    { to: `${path}/roster`, label: t('roster'), icon: Users },
    ...(isInstructor ? [{ to: `${path}/settings`, label: t('settings'), icon: Settings }] : []),
  ];
  return <Shell place={name} sections={isStaff ? sections : undefined} />;
}
