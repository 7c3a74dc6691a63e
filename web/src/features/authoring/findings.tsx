import { CircleAlert, CircleCheck, LoaderCircle, TriangleAlert } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Schema } from '../../api/types.js';
import { useCheck } from './preview/use-check.js';
import type { Preview } from './preview/use-preview.js';

export type Finding = Schema<'Issue'> & { severity: 'error' | 'warning' };

/** Everything that is wrong with the text. Undefined until that is known. */
export function useFindings(preview: Preview, liveSource: string): Finding[] | undefined {
  const check = useCheck(preview).data;
  const errors = preview.isCurrent && preview.errors.length > 0 ? preview.errors : check?.errors;
  const findings = useMemo(
    () =>
      errors && [
        ...errors.map((issue): Finding => ({ ...issue, severity: 'error' })),
        ...(check?.warnings ?? []).map((issue): Finding => ({ ...issue, severity: 'warning' })),
      ],
    [errors, check],
  );
  return preview.source === liveSource ? findings : undefined;
}

export function Findings({
  findings,
  onPick,
}: {
  findings?: Finding[];
  onPick: (finding: Finding) => void;
}): ReactNode {
  const t = useTranslations('authoring');
  return (
    <div className="findings small" role="status">
      {!findings && (
        <p className="with-icon muted" aria-hidden>
          <LoaderCircle className="spin" />
          {t('checking')}
        </p>
      )}
      {findings?.length === 0 && (
        <p className="with-icon toned" data-tone="good">
          <CircleCheck />
          {t('sound')}
        </p>
      )}
      {findings?.map((finding, index) => (
        <button
          key={index}
          type="button"
          className="finding"
          data-tone={finding.severity === 'error' ? 'bad' : 'warn'}
          onClick={() => onPick(finding)}
        >
          {finding.severity === 'error' ? <CircleAlert /> : <TriangleAlert />}
          <span>
            <strong className="toned">{t(`${finding.severity}At`, { line: finding.line })}</strong>{' '}
            <bdi>{finding.message}</bdi>
          </span>
        </button>
      ))}
    </div>
  );
}
