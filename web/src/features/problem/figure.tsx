import { ZoomIn, ZoomOut } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Button } from '../../ui/button.js';
import { Markup } from './markup.js';
import './figure.css';

export interface FigureProps {
  svg: string;
  description: string;
}

/** Shrunk to fit a phone, its dimensions are hard to read. Enlarged, it keeps its own size and scrolls sideways. */
export function Figure({ svg, description }: FigureProps): ReactNode {
  const t = useTranslations('problem');
  const [isEnlarged, setEnlarged] = useState(false);
  return (
    <figure className="figure stack tight">
      <div className={isEnlarged ? 'drawing enlarged' : 'drawing'} dir="ltr" tabIndex={isEnlarged ? 0 : undefined}>
        <Markup html={svg} />
      </div>
      <div className="figure-tools">
        <details className="small muted">
          <summary>{t('figureInWords')}</summary>
          <p dir="auto">{description}</p>
        </details>
        <Button
          variant="quiet"
          icon={isEnlarged ? ZoomOut : ZoomIn}
          aria-label={t('enlarge')}
          aria-pressed={isEnlarged}
          onPress={() => setEnlarged(!isEnlarged)}
        />
      </div>
    </figure>
  );
}
