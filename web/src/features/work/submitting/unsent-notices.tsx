import { CloudOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useTranslations } from 'use-intl';
import { hasCode } from '../../../api/api-error.js';
import { useErrorText } from '../../../i18n/use-error-text.js';
import { LinkButton } from '../../../ui/button.js';
import { Notice } from '../../../ui/notice.js';
import type { Sitting } from '../use-sitting.js';
import type { Progress } from './submitter.js';
import { useSubmit } from './use-submit.js';

interface Props extends Pick<Progress<unknown>, 'step' | 'error'> {
  /** Where the answers belong, when that is another page. */
  problem?: { number: number; path: string };
}

/** Says that a submission has not been taken, and whether it is still on its way. */
export function UnsentNotice({ step, error, problem }: Props): ReactNode {
  const t = useTranslations('work.unsent');
  const errorText = useErrorText();
  if (step !== 'waiting' && step !== 'refused' && step !== 'overtaken') return null;
  const state = step === 'waiting' ? 'waiting' : 'failed';
  const look = {
    role: 'alert' as const,
    title: problem ? t(`${state}Problem`, { number: problem.number }) : t(state),
    action: problem && (
      <LinkButton compact to={problem.path}>
        {t('open')}
      </LinkButton>
    ),
  };
  if (step === 'waiting') {
    return (
      <Notice tone="warn" icon={CloudOff} {...look}>
        {t(hasCode(error, 'unauthenticated') ? 'signedOut' : 'waitingText')}
      </Notice>
    );
  }
  return (
    <Notice tone="bad" {...look}>
      <bdi>{step === 'overtaken' ? t('overtaken') : errorText(error)}</bdi>
    </Notice>
  );
}

/** The same for each problem of the assignment but the one in view. */
export function UnsentElsewhere({ sitting }: { sitting: Sitting }): ReactNode {
  const { itemId } = useParams();
  return sitting.items.map(
    ({ id, variantId }, index) =>
      variantId !== null &&
      id !== itemId && <OfProblem key={id} variantId={variantId} number={index + 1} path={`${sitting.path}/${id}`} />,
  );
}

function OfProblem({ variantId, ...problem }: { variantId: string; number: number; path: string }) {
  const { step, error } = useSubmit(variantId);
  return <UnsentNotice step={step} error={error} problem={problem} />;
}
