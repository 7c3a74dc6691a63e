import { Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { LinkButton } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { EmptyState } from '../../ui/empty-state.js';
import { useCourse } from '../courses/use-course.js';

export function NoStudents(): ReactNode {
  const t = useTranslations('grades');
  const { path } = useCourse();
  return (
    <Card>
      <EmptyState icon={Users} title={t('noStudents')} text={t('noStudentsText')}>
        <LinkButton to={`${path}/roster`}>{t('toRoster')}</LinkButton>
      </EmptyState>
    </Card>
  );
}
