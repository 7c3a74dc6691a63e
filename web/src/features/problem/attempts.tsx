import { Fragment, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Schema } from '../../api/types.js';
import { useFormats } from '../../i18n/use-formats.js';
import { Badge } from '../../ui/badge.js';
import type { Answer } from './answer-inputs.js';
import { useOptionText } from './use-option-text.js';
import './answers.css';
import { MarkBadge } from './mark-status.js';
import { Markup } from './markup.js';

type Submission = Schema<'Submission'>;

interface Props {
  answers: readonly Answer[];
  submissions: Submission[];
  /** Shows every attempt unfolded. */
  isOpen?: boolean;
  timeZone?: string;
}

/** Each attempt as it was typed, the latest first. */
export function Attempts({ answers, submissions, isOpen, timeZone }: Props): ReactNode {
  const t = useTranslations('problem');
  const format = useFormats(timeZone);
  return (
    <ol className="rows">
      {submissions.toReversed().map((submission) => (
        <li key={submission.id}>
          <details open={isOpen}>
            <summary className="small">
              {t('attempt', { number: submission.attempt })}
              {submission.score !== null && `: ${format.percent(submission.score)}`}{' '}
              <span className="muted attempt-time">{format.time(submission.receivedAt)}</span>{' '}
              {submission.isLate && <Badge tone="warn">{t('late')}</Badge>}{' '}
              {submission.isAutomatic && <Badge>{t('automatic')}</Badge>}
            </summary>
            <Parts answers={answers} submission={submission} />
          </details>
        </li>
      ))}
    </ol>
  );
}

function Parts({ answers, submission }: { answers: readonly Answer[]; submission: Submission }) {
  const textOf = useOptionText();
  return (
    <dl className="attempt-parts">
      {answers.map((answer) => {
        const { name, labelHtml } = answer;
        const mark = submission.answers[name];
        return (
          <Fragment key={name}>
            <dt>
              <Markup inline html={labelHtml} />
            </dt>
            <dd>
              <div className="row apart">
                <code>{textOf(answer, submission.typed[name] ?? '')}</code>
                {mark && <MarkBadge mark={mark} />}
              </div>
              {mark?.feedback && <p className="muted">{mark.feedback}</p>}
            </dd>
          </Fragment>
        );
      })}
    </dl>
  );
}
