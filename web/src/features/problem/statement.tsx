import { Lightbulb } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Notice } from '../../ui/notice.js';
import { Figure, type FigureProps } from './figure.js';
import { Markup } from './markup.js';

interface Props {
  statementHtml: string;
  figure: FigureProps | null;
  figureFailed?: boolean;
}

export function Statement({ statementHtml, figure, figureFailed }: Props): ReactNode {
  const t = useTranslations('problem');
  return (
    <>
      <Markup html={statementHtml} />
      {figureFailed && <Notice tone="warn">{t('figureFailed')}</Notice>}
      {figure && <Figure {...figure} />}
    </>
  );
}

/** Each stays folded until it is asked for. */
export function Hints({ hintsHtml }: { hintsHtml: readonly string[] }): ReactNode {
  const t = useTranslations('problem');
  return hintsHtml.map((html, index) => (
    <Notice key={index} tone="neutral" icon={Lightbulb}>
      <details className="hint">
        <summary>{t('hint', { number: index + 1 })}</summary>
        <Markup html={html} />
      </details>
    </Notice>
  ));
}
