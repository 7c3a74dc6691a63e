import type { ReactNode } from 'react';
import './page.css';

type Fact = [label: string, value: ReactNode];

/** Labelled values. One without a value is left out. `large` sets them as a row of headline figures. */
export function Facts({ facts, large }: { facts: Fact[]; large?: boolean }): ReactNode {
  return (
    <dl className={large ? 'figures' : 'facts'}>
      {facts
        .filter(([, value]) => value !== null && value !== undefined && value !== false)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
