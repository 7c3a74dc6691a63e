import type { ReactNode } from 'react';
import { Label, ProgressBar } from 'react-aria-components';
import type { Tone } from './notice.js';
import './status.css';

/** A share from 0 to 1 as a bar. It is only a picture: the number stands beside it. */
export function Bar({ share, tone = 'info' }: { share: number; tone?: Tone }): ReactNode {
  return (
    <span className="bar" data-tone={tone}>
      <span style={{ inlineSize: `${100 * Math.min(1, Math.max(0, share))}%` }} />
    </span>
  );
}

export function Progress({ label, done, total }: { label: string; done: number; total: number }): ReactNode {
  return (
    <ProgressBar className="stack tight" value={done} maxValue={Math.max(1, total)}>
      {({ valueText }) => (
        <>
          <div className="row apart small">
            <Label>{label}</Label>
            <span className="muted">{valueText}</span>
          </div>
          <Bar share={done / Math.max(1, total)} />
        </>
      )}
    </ProgressBar>
  );
}
