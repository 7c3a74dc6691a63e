import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Schema } from '../../api/types.js';
import { useFormats } from '../../i18n/use-formats.js';
import { Facts } from '../../ui/facts.js';

export function Headlines({ students, started, maxPoints, meanPoints, medianPoints }: Schema<'Analytics'>): ReactNode {
  const t = useTranslations('analytics');
  const format = useFormats();
  const share = (points: number | null) => points !== null && format.percent(points / (maxPoints || 1));
  return (
    <Facts
      large
      facts={[
        [t('started'), t('startedOf', { started, students })],
        [t('mean'), share(meanPoints)],
        [t('median'), share(medianPoints)],
      ]}
    />
  );
}
