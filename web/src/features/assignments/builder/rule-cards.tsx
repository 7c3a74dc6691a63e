import type { ReactNode } from 'react';
import { useMessages, useTranslations } from 'use-intl';
import type { Fields } from '../../../lib/use-fields.js';
import { Card } from '../../../ui/card.js';
import { NumberField, PercentField, Select, TextField } from '../../../ui/fields.js';
import { useCourse } from '../../courses/use-course.js';
import type { Plan } from './plan.js';

export function ScheduleCard({ bind }: Fields<Plan>): ReactNode {
  const t = useTranslations();
  const zone = useCourse().timeZone.replaceAll('_', ' ');
  return (
    <Card title={t('assignments.schedule')} description={t('assignments.scheduleText', { zone })}>
      <div className="columns">
        {(['opensAt', 'dueAt', 'closesAt'] as const).map((name) => (
          <TextField key={name} type="datetime-local" label={t(`rules.${name}`)} {...bind(name)} />
        ))}
        <NumberField
          label={t('assignments.timeLimitMinutes')}
          placeholder={t('common.noLimit')}
          minValue={1}
          step={1}
          {...bind('timeLimitMinutes')}
        />
        <PercentField label={t('rules.latePenalty')} {...bind('latePenalty')} />
        <PercentField label={t('rules.latePenaltyPerDay')} {...bind('latePenaltyPerDay')} />
      </div>
    </Card>
  );
}

function optionsOf<Value extends string>(labels: Record<Value, string>) {
  return Object.entries<string>(labels).map(([value, label]) => ({ value: value as Value, label }));
}

export function ScoringCard({ bind }: Fields<Plan>): ReactNode {
  const t = useTranslations();
  const { rules } = useMessages();
  return (
    <Card title={t('assignments.scoring')}>
      <div className="columns">
        <NumberField
          label={t('rules.maxAttempts')}
          placeholder={t('common.noLimit')}
          minValue={1}
          step={1}
          {...bind('maxAttempts')}
        />
        <PercentField label={t('rules.attemptPenalty')} {...bind('attemptPenalty')} />
        <Select label={t('rules.keep')} options={optionsOf(rules.keeps)} {...bind('keep')} />
      </div>
      <div className="columns">
        <Select label={t('rules.hints')} options={optionsOf(rules.hintReleases)} {...bind('hints')} />
        <Select label={t('rules.solutions')} options={optionsOf(rules.solutionReleases)} {...bind('solutions')} />
      </div>
      <div className="columns">
        <Select label={t('rules.choiceScoring')} options={optionsOf(rules.choiceScorings)} {...bind('choiceScoring')} />
        <PercentField
          label={t('rules.carriedCredit')}
          description={t('rules.carriedCreditNote')}
          placeholder={t('rules.usual')}
          {...bind('carriedCredit')}
        />
      </div>
    </Card>
  );
}
