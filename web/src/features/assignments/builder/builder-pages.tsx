import { useSuspenseQueries } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { useTranslations } from 'use-intl';
import { api, bodyOf, byId, client } from '../../../api/client.js';
import { useFields } from '../../../lib/use-fields.js';
import { LinkButton } from '../../../ui/button.js';
import { Card } from '../../../ui/card.js';
import { TextField } from '../../../ui/fields.js';
import { Form } from '../../../ui/form.js';
import { Page } from '../../../ui/page.js';
import { Segments } from '../../../ui/segments.js';
import { useCourse } from '../../courses/use-course.js';
import { useAssignment } from '../use-assignment.js';
import { changesBetween, inputOf, MODE_RULES, newPlan, planOf, type Plan } from './plan.js';
import { ScheduleCard, ScoringCard } from './rule-cards.js';
import { SlotsCard } from './slots-card.js';

export function NewAssignmentPage(): ReactNode {
  const t = useTranslations();
  const { id, path } = useCourse();
  const ids = useSearchParams()[0].get('problems')?.split(',') ?? [];
  const problems = useSuspenseQueries({
    queries: ids.map((one) => api.queryOptions('get', '/api/v1/problems/{id}', byId(one))),
  });
  return (
    <Builder
      title={t('assignments.new')}
      back={{ to: `${path}/assignments`, label: t('courses.sections.assignments') }}
      submitLabel={t('assignments.createDraft')}
      initial={newPlan(problems.map(({ data }) => data))}
      save={(plan) => bodyOf(client.POST('/api/v1/courses/{id}/assignments', { ...byId(id), body: inputOf(plan) }))}
    />
  );
}

export function EditAssignmentPage(): ReactNode {
  const t = useTranslations();
  const assignment = useAssignment();
  const [initial] = useState(() => planOf(assignment));
  return (
    <Builder
      title={t('assignments.edit')}
      back={{ to: assignment.path, label: assignment.title }}
      submitLabel={t('common.save')}
      initial={initial}
      save={(plan) =>
        bodyOf(
          client.PATCH('/api/v1/assignments/{id}', { ...byId(assignment.id), body: changesBetween(initial, plan) }),
        )
      }
    />
  );
}

interface Props {
  title: string;
  back: { to: string; label: string };
  submitLabel: string;
  initial: Plan;
  save: (plan: Plan) => Promise<{ id: string }>;
}

function Builder({ title, back, submitLabel, initial, save }: Props) {
  const t = useTranslations();
  const { path } = useCourse();
  const navigate = useNavigate();
  const fields = useFields(initial);
  const { values, bind, update } = fields;
  return (
    <div className="narrow">
      <Page title={title} back={back}>
        <Form
          submitLabel={submitLabel}
          isDisabled={values.items.length === 0}
          otherButton={<LinkButton to={back.to}>{t('common.cancel')}</LinkButton>}
          action={() => save(values)}
          onDone={({ id }) => navigate(`${path}/assignments/${id}`)}
        >
          <Card>
            <TextField label={t('assignments.title')} isRequired maxLength={200} dir="auto" {...bind('title')} />
            <div className="field">
              <Segments
                aria-label={t('assignments.mode')}
                value={values.mode}
                onChange={(mode) => update(MODE_RULES[mode])}
                options={Object.values(MODE_RULES).map(({ mode }) => ({
                  value: mode,
                  label: t(`rules.modes.${mode}`),
                }))}
              />
              <p className="field-note" aria-live="polite">
                {t(`assignments.modeNotes.${values.mode}`)}
              </p>
            </div>
          </Card>
          <SlotsCard slots={values.items} onChange={(items) => update({ items })} />
          <ScheduleCard {...fields} />
          <ScoringCard {...fields} />
        </Form>
      </Page>
    </div>
  );
}
