import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Schema } from '../../../api/types.js';
import { Card } from '../../../ui/card.js';
import { CopyField } from '../../../ui/copy-field.js';
import { Verbatim } from '../verbatim.js';

const VALUES = ['launchUrl', 'loginUrl', 'jwksUrl', 'domain', 'customParameters', 'canvasUrl'] as const;

/** What an LMS asks for when a tool is added by hand. */
export function ValuesCard({ tool }: { tool: Schema<'LmsTool'> }): ReactNode {
  const t = useTranslations('lms.values');
  return (
    <Card title={t('title')} description={t('text')}>
      <div className="columns wide">
        {VALUES.map((name) => (
          <CopyField key={name} label={t(name)} value={tool[name]} />
        ))}
      </div>
      <div className="columns wide">
        <Verbatim label={t('pem')}>{tool.keys[0]?.pem ?? ''}</Verbatim>
        <Verbatim label={t('canvasJson')}>{tool.canvasJson}</Verbatim>
      </div>
    </Card>
  );
}
