import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { useFormats } from '../../i18n/use-formats.js';
import { Bar } from '../../ui/progress.js';
import { useCourse } from '../courses/use-course.js';
import { gradeIn, meanShare } from '../gradebook/order.js';
import { gradebookQuery } from '../gradebook/use-gradebook.js';

/** A list does not wait for these figures, which take the whole gradebook. */
function useRows() {
  return useQuery(gradebookQuery(useCourse().id)).data?.items ?? [];
}

export function Turnout({ assignmentId }: { assignmentId: string }): ReactNode {
  const t = useTranslations('analytics');
  const rows = useRows();
  if (rows.length === 0) return null;
  const started = rows.filter((row) => gradeIn(row, assignmentId)?.hasWork).length;
  return (
    <div className="stack tight">
      {t('startedOf', { started, students: rows.length })}
      <Bar share={started / rows.length} />
    </div>
  );
}

export function MeanGrade({ assignmentId }: { assignmentId: string }): ReactNode {
  const format = useFormats();
  const mean = meanShare(useRows(), assignmentId);
  return mean === undefined ? <span className="muted">–</span> : format.percent(mean);
}
