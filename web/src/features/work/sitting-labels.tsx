import { CalendarClock, CircleCheck, Dumbbell, FileClock, NotebookPen } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Schema } from '../../api/types.js';
import { useFormats } from '../../i18n/use-formats.js';
import { Badge } from '../../ui/badge.js';
import { nextMoment } from './agenda.js';

type Summary = Schema<'SittingSummary'>;

const MODE_ICONS = { homework: NotebookPen, practice: Dumbbell, exam: FileClock };

export function ModeLabel({ mode }: Pick<Summary, 'mode'>): ReactNode {
  const t = useTranslations('rules.modes');
  const Icon = MODE_ICONS[mode];
  return (
    <span className="with-icon">
      <Icon />
      {t(mode)}
    </span>
  );
}

export function Moment({ sitting }: { sitting: Summary }): ReactNode {
  const t = useTranslations('work.moments');
  const format = useFormats();
  const moment = nextMoment(sitting);
  return (
    <span className="with-icon">
      <CalendarClock />
      {moment ? t(moment.kind, { time: format.time(moment.at) }) : t('none')}
    </span>
  );
}

export function Standing({ sitting: { phase, itemsSolved, itemCount } }: { sitting: Summary }): ReactNode {
  const t = useTranslations('work');
  if (itemsSolved === itemCount) {
    return (
      <Badge tone="good" icon={CircleCheck}>
        {t('complete')}
      </Badge>
    );
  }
  return phase === 'late' && <Badge tone="warn">{t('pastDue')}</Badge>;
}

/** Points are null while an exam's marks are withheld. */
export function Points({ points, maxPoints }: { points: number | null; maxPoints: number }): ReactNode {
  const t = useTranslations('work');
  const format = useFormats();
  return points === null
    ? t('worth', { count: maxPoints })
    : t('pointsOf', { points: format.number(points), most: format.number(maxPoints) });
}
