import { Check, CircleCheck, CircleDashed, CircleHelp, CircleX, CornerDownRight, Contrast } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Schema } from '../../api/types.js';
import { useFormats } from '../../i18n/use-formats.js';
import { Badge } from '../../ui/badge.js';
import { Notice } from '../../ui/notice.js';

export type Mark = Schema<'Mark'>;

/** Each status has a word and a shape of its own, so that colour is never the only sign. */
const LOOKS = {
  correct: { tone: 'good', icon: CircleCheck },
  carried: { tone: 'warn', icon: CornerDownRight },
  partial: { tone: 'warn', icon: Contrast },
  incorrect: { tone: 'bad', icon: CircleX },
  invalid: { tone: 'warn', icon: CircleHelp },
  blank: { tone: 'neutral', icon: CircleDashed },
  withheld: { tone: 'info', icon: Check },
} as const;

function useLook({ status, credit }: Mark) {
  const t = useTranslations('problem.statuses');
  const format = useFormats();
  const shown = status === 'incorrect' && credit ? 'partial' : status;
  return { ...LOOKS[shown], word: t(shown, { credit: format.percent(credit ?? 0) }) };
}

export function MarkBadge({ mark }: { mark: Mark }): ReactNode {
  const { word, ...look } = useLook(mark);
  return <Badge {...look}>{word}</Badge>;
}

export function MarkNotice({ mark }: { mark: Mark }): ReactNode {
  const { word, ...look } = useLook(mark);
  if (!mark.feedback) return <MarkBadge mark={mark} />;
  return (
    <Notice {...look} title={word}>
      {mark.feedback}
    </Notice>
  );
}
