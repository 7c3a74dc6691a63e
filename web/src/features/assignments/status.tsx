import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Schema } from '../../api/types.js';
import { Badge } from '../../ui/badge.js';

type Assignment = Schema<'Assignment'>;

const TONES = { draft: 'neutral', scheduled: 'info', open: 'good', late: 'warn', closed: 'neutral' } as const;

/** For the class as a whole. The server decides for each student. */
function statusOf({ mode, publishedAt, releasedAt, opensAt, dueAt, closesAt }: Assignment): keyof typeof TONES {
  const isPast = (time: string | null) => time !== null && Date.parse(time) < Date.now();
  if (!publishedAt) return 'draft';
  if (isPast(closesAt ?? dueAt) || (mode === 'exam' && releasedAt)) return 'closed';
  if (opensAt && !isPast(opensAt)) return 'scheduled';
  return isPast(dueAt) ? 'late' : 'open';
}

export function Status({ assignment }: { assignment: Assignment }): ReactNode {
  const t = useTranslations('assignments.statuses');
  const status = statusOf(assignment);
  return <Badge tone={TONES[status]}>{t(status)}</Badge>;
}
