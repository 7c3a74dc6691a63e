import { CloudCheck, CloudOff, CloudUpload } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Schema } from '../../api/types.js';
import { Button } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { Notice } from '../../ui/notice.js';
import { AnswerField } from '../problem/answer-field.js';
import { TypingHelp } from '../problem/typing-help.js';
import type { SaveState } from './drafts/draft-saver.js';
import { isSameWork } from './drafts/kept-draft.js';
import { useDraft } from './drafts/use-draft.js';
import { leadToBlank } from './enter-key.js';
import { NextSteps, Outcome, Stakes } from './outcome.js';
import { Points } from './sitting-labels.js';
import { isUnderWay } from './submitting/submitter.js';
import { UnsentNotice } from './submitting/unsent-notices.js';
import { useSubmit } from './submitting/use-submit.js';
import { useReadings } from './use-readings.js';
import type { Sitting } from './use-sitting.js';

interface Props {
  sitting: Sitting;
  variant: Schema<'Variant'>;
  latest?: Schema<'Submission'>;
}

export function AnswerForm({ sitting, variant, latest: recorded }: Props): ReactNode {
  const t = useTranslations('work');
  const { typed, type, state } = useDraft(variant, recorded, sitting.now);
  const readingOf = useReadings(variant.id, typed);
  const submission = useSubmit(variant.id);
  const { step, error, parcel, receipt } = submission;
  const isPending = isUnderWay(submission);
  // The receipt counts even if the connection drops before the history is read again.
  const latest = receipt && receipt.attempt > (recorded?.attempt ?? 0) ? receipt : recorded;

  const outcome = useRef<HTMLDivElement>(null);
  const receiptOnArrival = useRef(receipt);
  useEffect(() => {
    if (receipt && receipt !== receiptOnArrival.current) outcome.current?.focus();
  }, [receipt]);

  const isOpen = variant.canSubmit && !(variant.isSolved && latest?.score === 1);
  // Sending the same answers again could only waste an attempt.
  const isNew = !isSameWork(typed, {}) && !(latest && isSameWork(typed, latest.typed));
  const isAsSent = parcel !== undefined && isSameWork(typed, parcel.answers);
  const isStranded = sitting.phase === 'closed' && isNew && state === 'unsent';
  const markOf = (name: string) => ((latest?.typed[name] ?? '') === typed[name] ? latest?.answers[name] : undefined);

  return (
    <Card
      title={t('yourAnswers', { count: variant.answers.length })}
      actions={
        <span className="small muted">
          <Points {...variant} />
        </span>
      }
    >
      <form
        className="stack"
        onKeyDown={(event) => isOpen && leadToBlank(event, typed)}
        onSubmit={(event) => {
          event.preventDefault();
          if (isOpen && isNew && !isPending) submission.submit(typed, latest?.attempt ?? 0);
        }}
      >
        {variant.answers.map((answer) => (
          <AnswerField
            key={answer.name}
            answer={answer}
            value={typed[answer.name] ?? ''}
            onChange={(text) => type(answer.name, text)}
            isReadOnly={!isOpen}
            reading={readingOf(answer.name)}
            mark={markOf(answer.name)}
          />
        ))}
        {(isPending || (isAsSent && isNew && !isStranded)) && <UnsentNotice step={step} error={error} />}
        {step === 'waiting' && !isAsSent && <p className="small">{t('unsent.edited')}</p>}
        {isStranded && <Notice tone="warn">{t('drafts.stranded')}</Notice>}
        <div ref={outcome} tabIndex={-1} className="outcome stack tight">
          <Outcome sitting={sitting} variant={variant} latest={(isNew && isOpen) || isStranded ? undefined : latest} />
        </div>
        {isOpen && (
          <>
            <div className="row apart">
              <Button type="submit" variant="primary" isPending={isPending} isDisabled={!isNew && !isPending}>
                {t(sitting.mode === 'exam' ? 'submit' : 'check')}
              </Button>
              <DraftState state={state} />
            </div>
            <Stakes sitting={sitting} variant={variant} />
            <TypingHelp answers={variant.answers} />
          </>
        )}
        <NextSteps sitting={sitting} variant={variant} isFinished={!isOpen} />
      </form>
    </Card>
  );
}

const SAVE_ICONS = { saving: CloudUpload, saved: CloudCheck, unsent: CloudOff };

/** Only a failure is announced: hearing "saved" after each word would drown the rest. */
function DraftState({ state }: { state: SaveState }) {
  const t = useTranslations('work.drafts');
  if (state === 'idle') return null;
  const Icon = SAVE_ICONS[state];
  const isUnsent = state === 'unsent';
  return (
    <span
      key={String(isUnsent)}
      className="with-icon small toned"
      data-tone={isUnsent ? 'warn' : 'neutral'}
      role={isUnsent ? 'alert' : undefined}
    >
      <Icon />
      {t(state)}
    </span>
  );
}
