import { Shuffle } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Loading } from '../../../ui/boundary.js';
import { Button } from '../../../ui/button.js';
import { ErrorNotice, Notice } from '../../../ui/notice.js';
import { Tabs } from '../../../ui/tabs.js';
import { AnswerField } from '../../problem/answer-field.js';
import { Markup } from '../../problem/markup.js';
import { Hints, Statement } from '../../problem/statement.js';
import { SweepPanel } from './sweep-panel.js';
import type { Preview, PreviewedVariant } from './use-preview.js';

export function PreviewTabs({ preview }: { preview: Preview }): ReactNode {
  const t = useTranslations('authoring');
  const solution = (variant: PreviewedVariant) => <Markup html={variant.solutionHtml} />;
  const problem = (variant: PreviewedVariant) => <TryOut variant={variant} preview={preview} />;
  return (
    <Tabs
      label={t('preview')}
      tabs={[
        { id: 'problem', label: t('tabs.problem'), content: <VariantPanel preview={preview} render={problem} /> },
        { id: 'solution', label: t('tabs.solution'), content: <VariantPanel preview={preview} render={solution} /> },
        { id: 'sweep', label: t('tabs.sweep'), content: <SweepPanel preview={preview} /> },
      ]}
    />
  );
}

function VariantPanel({ preview, render }: { preview: Preview; render: (variant: PreviewedVariant) => ReactNode }) {
  const t = useTranslations('authoring');
  const { variant, errors, failure, drawAnother } = preview;
  if (!variant && errors.length === 0 && !failure) return <Loading />;
  return (
    <div className="stack">
      <ErrorNotice error={failure} />
      {errors.length > 0 && <Notice tone="warn">{t(variant ? 'stalePreview' : 'noPreview')}</Notice>}
      {variant && (
        <>
          <div className="row apart">
            <h2 className="grow">
              <bdi>{variant.title}</bdi>
            </h2>
            <Button compact icon={Shuffle} onPress={drawAnother}>
              {t('another')}
            </Button>
          </div>
          {render(variant)}
        </>
      )}
    </div>
  );
}

/** The problem as a student gets it, marked as the author types. */
function TryOut({ variant, preview: { typed, type } }: { variant: PreviewedVariant; preview: Preview }) {
  const t = useTranslations('authoring');
  return (
    <>
      <Statement {...variant} />
      <Hints hintsHtml={variant.hintsHtml} />
      <p className="muted small">{t('tryAnswer')}</p>
      {variant.answers.map((answer) => {
        const mark = variant.marks?.answers[answer.name];
        const tried = mark?.status === 'blank' ? undefined : mark;
        return (
          <AnswerField
            key={answer.name}
            answer={answer}
            value={typed[answer.name] ?? ''}
            onChange={(text) => type(answer.name, text)}
            reading={
              tried?.readAs
                ? { status: 'read', readAs: tried.readAs, tex: null, html: null, feedback: null }
                : undefined
            }
            mark={tried}
            aside={
              <>
                {t('reference')} <strong dir="ltr">{answer.reference}</strong>
              </>
            }
          />
        );
      })}
    </>
  );
}
