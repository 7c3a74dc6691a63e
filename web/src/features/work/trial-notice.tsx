import { Eye } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { LinkButton } from '../../ui/button.js';
import { Notice } from '../../ui/notice.js';
import type { Sitting } from './use-sitting.js';

export function TrialNotice({ sitting: { isTrial, courseId, id } }: { sitting: Sitting }): ReactNode {
  const t = useTranslations('work');
  if (!isTrial) return null;
  return (
    <Notice
      tone="warn"
      icon={Eye}
      action={
        <LinkButton compact to={`/courses/${courseId}/assignments/${id}`}>
          {t('leaveTrial')}
        </LinkButton>
      }
    >
      {t('trial')}
    </Notice>
  );
}
