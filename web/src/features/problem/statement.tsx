import { Lightbulb } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Notice } from '../../ui/notice.js';
import { Markup } from './markup.js';

interface Props {
  statementHtml: string;
  figure: { svg: string; description: string } | null;
  figureFailed?: boolean;
}

export function Statement({ statementHtml, figure, figureFailed }: Props): ReactNode {
  const t = useTranslations('problem');
  return (
    <>
      <Markup html={statementHtml} />
      {figureFailed && <Notice tone="warn">{t('figureFailed')}</Notice>}
      {figure && (
        <figure className="stack tight">
          <Markup html={figure.svg} />
          <details className="small muted">
            <summary>{t('figureInWords')}</summary>
            <p>{figure.description}</p>
          </details>
        </figure>
      )}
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
