import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Schema } from '../../api/types.js';
import { useFormats } from '../../i18n/use-formats.js';
import { Facts } from '../../ui/facts.js';

interface Props {
  rules: Schema<'SittingSummary'> | Schema<'Assignment'>;
  timeZone?: string;
}

/** An assignment's times and rules, as students and staff both read them. */
export function RuleFacts({ rules, timeZone }: Props): ReactNode {
  const t = useTranslations();
  const format = useFormats(timeZone);
  const { opensAt, dueAt, closesAt, timeLimitMinutes, maxAttempts } = rules;
  const penalty = (share: number) => share > 0 && format.percent(share);
  return (
    <Facts
      facts={[
        [t('rules.opensAt'), opensAt && format.time(opensAt)],
        [t('rules.dueAt'), dueAt && format.time(dueAt)],
        [t('rules.closesAt'), closesAt && closesAt !== dueAt && format.time(closesAt)],
        [t('rules.timeLimit'), timeLimitMinutes !== null && t('rules.minutes', { count: timeLimitMinutes })],
        [t('rules.maxAttempts'), maxAttempts === null ? t('common.noLimit') : format.number(maxAttempts)],
        [t('rules.attemptPenalty'), penalty(rules.attemptPenalty)],
        [t('rules.latePenalty'), penalty(rules.latePenalty)],
        [t('rules.latePenaltyPerDay'), penalty(rules.latePenaltyPerDay)],
        [t('rules.keep'), t(`rules.keeps.${rules.keep}`)],
        [t('rules.hints'), t(`rules.hintReleases.${rules.hints}`)],
        [t('rules.solutions'), t(`rules.solutionReleases.${rules.solutions}`)],
      ]}
    />
  );
}
