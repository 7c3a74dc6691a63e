import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { api, byId } from '../../api/client.js';
import type { Schema } from '../../api/types.js';
import { Boundary } from '../../ui/boundary.js';
import { Card } from '../../ui/card.js';
import { Select } from '../../ui/fields.js';
import { Notice } from '../../ui/notice.js';
import { useCourse } from '../courses/use-course.js';
import { Attempts } from '../problem/attempts.js';
import { Markup } from '../problem/markup.js';
import { Solution } from '../problem/solution.js';
import { Statement } from '../problem/statement.js';
import { useSubmissions } from '../problem/use-submissions.js';
import { Points } from '../work/sitting-labels.js';
import { OverrideButton, OverrideNotice } from './override.js';

interface Props {
  item: Schema<'StudentWork'>['items'][number];
  number: number;
  userId: string;
}

export function ItemWork({ item, number, userId }: Props): ReactNode {
  const t = useTranslations();
  const { isInstructor } = useCourse();
  const [variantId, setVariantId] = useState(item.variantIds.at(-1));
  const rounds = item.variantIds.map((value, index) => ({ value, label: t('grades.round', { number: index + 1 }) }));
  return (
    <Card
      title={<bdi>{item.title ?? t('work.problem', { number })}</bdi>}
      description={<Points {...item} />}
      actions={
        <>
          {variantId && rounds.length > 1 && (
            <Select hideLabel label={t('grades.variant')} options={rounds} value={variantId} onChange={setVariantId} />
          )}
          {isInstructor && <OverrideButton {...item} itemId={item.id} userId={userId} label={t('grades.override')} />}
        </>
      }
    >
      <OverrideNotice override={item.override} />
      <Boundary>
        {variantId ? <VariantWork id={variantId} /> : <Notice tone="neutral">{t('grades.noVariant')}</Notice>}
      </Boundary>
    </Card>
  );
}

export function VariantWork({ id }: { id: string }): ReactNode {
  const t = useTranslations();
  const { timeZone } = useCourse();
  const variant = api.useSuspenseQuery('get', '/api/v1/variants/{id}', byId(id)).data;
  const submissions = useSubmissions(id);
  const [showsSolution, setShowsSolution] = useState(false);
  return (
    <>
      <div className="columns wide">
        <div className="stack">
          <Statement {...variant} />
        </div>
        <div className="stack">
          <AnswerKey variant={variant} />
          <Card flush>
            {submissions.length > 0 ? (
              <Attempts answers={variant.answers} submissions={submissions} timeZone={timeZone} isOpen />
            ) : (
              <p className="card-body muted">{t('work.itemStates.new')}</p>
            )}
          </Card>
        </div>
      </div>
      <details onToggle={(event) => setShowsSolution(event.currentTarget.open)}>
        <summary>{t('problem.solution')}</summary>
        <Boundary>{showsSolution && <Solution variantId={id} />}</Boundary>
      </details>
    </>
  );
}

function AnswerKey({ variant }: { variant: Schema<'Variant'> }) {
  const t = useTranslations();
  const key = api.useSuspenseQuery('get', '/api/v1/variants/{id}/key', byId(variant.id)).data;
  return (
    <Notice tone="good" title={t('grades.key', { version: key.version })}>
      {variant.answers.map(({ name, labelHtml }) => (
        <div key={name}>
          <Markup inline html={labelHtml} />: <strong dir="auto">{key.answers[name]?.text}</strong>
        </div>
      ))}
    </Notice>
  );
}
