import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Schema } from '../../api/types.js';
import { Badge } from '../../ui/badge.js';
import { Segments } from '../../ui/segments.js';

type State = Schema<'DeliveryState'>;
export type StateFilter = State | 'all';

const TONES = { sent: 'good', waiting: 'info', parked: 'bad' } as const;
const STATES = ['sent', 'waiting', 'parked'] as const;

/** How often a page of things on their way is read again. */
export const WATCH_MS = 3000;

export function DeliveryBadge({ state, hasFailed }: { state: State; hasFailed: boolean }): ReactNode {
  const t = useTranslations('lms.states');
  if (state === 'waiting' && hasFailed) return <Badge tone="warn">{t('retrying')}</Badge>;
  return <Badge tone={TONES[state]}>{t(state)}</Badge>;
}

export function DeliveryCounts({ counts }: { counts: Schema<'DeliveryCounts'> }): ReactNode {
  const t = useTranslations('lms.counts');
  const shown = STATES.filter((state) => counts[state] > 0);
  if (shown.length === 0) return <span className="muted">{t('none')}</span>;
  return (
    <div className="row">
      {shown.map((state) => (
        <Badge key={state} tone={TONES[state]}>
          {t(state, { count: counts[state] })}
        </Badge>
      ))}
    </div>
  );
}

export function StateSegments(props: { value: StateFilter; onChange: (value: StateFilter) => void }): ReactNode {
  const t = useTranslations('lms');
  const options = (['all', ...STATES] as const).map((value) => ({ value, label: t(`states.${value}`) }));
  return <Segments aria-label={t('state')} options={options} {...props} />;
}
