import { ArrowRight, Lock, Shuffle } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { byId, client } from '../../api/client.js';
import type { Schema } from '../../api/types.js';
import { useFormats } from '../../i18n/use-formats.js';
import { ActionButton } from '../../ui/action-button.js';
import { LinkButton } from '../../ui/button.js';
import { Notice } from '../../ui/notice.js';
import type { Sitting } from './use-sitting.js';

interface Props {
  sitting: Sitting;
  variant: Schema<'Variant'>;
}

/** How the latest attempt went, and why no other is taken, if none is. */
export function Outcome({ sitting, variant, latest }: Props & { latest?: Schema<'Submission'> }): ReactNode {
  const t = useTranslations('work.outcomes');
  const format = useFormats();
  const score = latest?.score;
  return (
    <>
      {score === null && <Notice title={t('recorded')}>{t('recordedText')}</Notice>}
      {score === 1 && <Notice tone="good" title={t('right')} />}
      {latest && typeof score === 'number' && score < 1 && (
        <p className="small">
          <strong>{t('scored', { number: latest.attempt, score: format.percent(score) })}</strong>{' '}
          {variant.canSubmit && t('tryAgain')}
        </p>
      )}
      {!variant.canSubmit && score !== 1 && (
        <Notice tone="neutral" icon={Lock}>
          {t(sitting.phase === 'closed' ? 'closed' : 'spent')}
        </Notice>
      )}
    </>
  );
}

/** What the next attempt may cost, said before it is made. */
export function Stakes({ sitting, variant }: Props): ReactNode {
  const t = useTranslations('work.stakes');
  const format = useFormats();
  const { mode, keep, phase, attemptPenalty, latePenalty, latePenaltyPerDay, choiceScoring, timeLimitMinutes } =
    sitting;
  const hasChoice = variant.answers.some(({ kind }) => kind === 'choice');
  const stakes = [
    variant.attemptsLeft === null ? t('unlimited') : t('attemptsLeft', { count: variant.attemptsLeft }),
    attemptPenalty > 0 && t('penalty', { share: format.percent(attemptPenalty) }),
    phase === 'late' && latePenalty + latePenaltyPerDay > 0 && t('late'),
    hasChoice && choiceScoring !== 'any' && !(mode === 'exam' && keep === 'last') && t('firstChoice'),
    hasChoice && choiceScoring === 'corrected' && t('wrongChoice'),
    (mode === 'exam' || timeLimitMinutes !== null) && t('draftMarked'),
  ];
  return <p className="muted small">{stakes.filter(Boolean).join(' ')}</p>;
}

export function NextSteps({ sitting, variant, isFinished }: Props & { isFinished: boolean }): ReactNode {
  const t = useTranslations('work');
  const next = sitting.items[sitting.items.findIndex(({ id }) => id === variant.itemId) + 1];
  return (
    <div className="row apart next-steps">
      <LinkButton
        variant={isFinished ? 'primary' : 'quiet'}
        icon={ArrowRight}
        to={next ? `${sitting.path}/${next.id}` : sitting.path}
      >
        {t(next ? 'nextProblem' : 'overview')}
      </LinkButton>
      {variant.canRenew && (
        <ActionButton icon={Shuffle} action={() => client.POST('/api/v1/items/{id}/variant', byId(variant.itemId))}>
          {t('renew')}
        </ActionButton>
      )}
    </div>
  );
}
