import { Clock, PenLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';

interface Props {
  isLate: boolean;
  isOverridden: boolean;
  /** Spells each sign out, as a legend does. */
  showsWords?: boolean;
}

export function GradeFlags({ isLate, isOverridden, showsWords }: Props): ReactNode {
  const t = useTranslations('grades');
  const flags = [
    isLate && { Icon: Clock, tone: 'warn', word: t('late') },
    isOverridden && { Icon: PenLine, tone: 'info', word: t('overridden') },
  ];
  return flags
    .filter((flag) => flag !== false)
    .map(({ Icon, tone, word }) => (
      <span key={word} className="with-icon toned small" data-tone={tone} title={word}>
        <Icon />
        <span className={showsWords ? undefined : 'visually-hidden'}>{word}</span>
      </span>
    ));
}
