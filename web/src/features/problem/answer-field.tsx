import { TriangleAlert } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Schema } from '../../api/types.js';
import { INPUTS, type Answer } from './answer-inputs.js';
import './answers.css';
import { MarkNotice, type Mark } from './mark-status.js';
import { Markup } from './markup.js';

type Reading = Schema<'Reading'>;

interface Props {
  answer: Answer;
  value: string;
  onChange: (value: string) => void;
  isReadOnly?: boolean;
  /** How the text is understood, which says nothing of whether it is right. */
  reading?: Reading;
  mark?: Mark;
  /** A remark opposite the label. */
  aside?: ReactNode;
}

/** One part of a problem: its label, the input for its kind, and what there is to say of the text in it. */
export function AnswerField({ answer, value, onChange, isReadOnly = false, reading, mark, aside }: Props): ReactNode {
  const t = useTranslations('problem');
  const id = useId();
  const [labelId, noteId] = [`${id}-label`, `${id}-note`];
  const Input = INPUTS[answer.kind];
  const isTyped = answer.kind !== 'choice' && answer.kind !== 'set';
  return (
    <div className="answer" role="group" aria-labelledby={labelId} data-answer={answer.name}>
      <div className="row apart">
        <div id={labelId} className="answer-label">
          <Markup inline html={answer.labelHtml} />
        </div>
        {aside && <span className="read-as small">{aside}</span>}
      </div>
      <Input {...{ answer, value, onChange, isReadOnly, labelId, noteId }} isInvalid={reading?.status === 'invalid'} />
      {answer.variables && (
        <p className="field-note">
          {t('variables')} <code>{answer.variables.join(', ')}</code>
        </p>
      )}
      <div id={noteId} className="answer-note" aria-live="polite">
        {isTyped && reading && <ReadAs {...reading} html={answer.kind === 'symbolic' ? reading.html : null} />}
        {mark && <MarkNotice mark={mark} />}
      </div>
    </div>
  );
}

/** Only a formula is typeset: a screen reader announces plain text in a live region more surely than MathML. */
function ReadAs({ status, readAs, html, feedback }: Reading) {
  const t = useTranslations('problem');
  if (status === 'blank') return null;
  if (status === 'invalid') {
    return (
      <p className="unreadable toned" data-tone="warn">
        <TriangleAlert />
        {feedback}
      </p>
    );
  }
  return (
    <p className="read-as">
      {t('readAs')} <strong>{html ? <Markup inline html={html} /> : <bdi dir="ltr">{readAs}</bdi>}</strong>
    </p>
  );
}
