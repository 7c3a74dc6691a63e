import type { ReactNode } from 'react';
import { useFormatter, useTranslations } from 'use-intl';
import type { Schema } from '../../../api/types.js';
import { useFormats } from '../../../i18n/use-formats.js';
import { Loading } from '../../../ui/boundary.js';
import { Facts } from '../../../ui/facts.js';
import { ErrorNotice, Notice } from '../../../ui/notice.js';
import { Table } from '../../../ui/table.js';
import { unitText } from '../../problem/unit-text.js';
import { useCheck } from './use-check.js';
import type { Preview } from './use-preview.js';

type Sweep = NonNullable<Schema<'CheckResult'>['sweep']>;

export function SweepPanel({ preview }: { preview: Preview }): ReactNode {
  const t = useTranslations('authoring');
  const { data, error } = useCheck(preview);
  if (error) return <ErrorNotice error={error} />;
  if (preview.errors.length > 0 || data?.sweep === null) return <Notice tone="warn">{t('noPreview')}</Notice>;
  return data ? <SweepReport sweep={data.sweep} /> : <Loading />;
}

function SweepReport({ sweep }: { sweep: Sweep }) {
  const t = useTranslations('authoring.sweep');
  const format = useFormats();
  return (
    <div className="stack">
      <Facts
        large
        facts={[
          [t(sweep.exhaustive ? 'distinct' : 'estimated'), format.number(sweep.distinct)],
          [t('tried'), format.number(sweep.tried)],
          [t('rejected'), format.percent(sweep.rejectedShare)],
        ]}
      />
      <Table
        label={t('answers')}
        rows={Object.entries(sweep.answers)}
        rowKey={([name]) => name}
        columns={[
          { heading: t('answer'), cell: ([name]) => <code>{name}</code> },
          { heading: t('range'), cell: ([, spread]) => <Spread {...spread} /> },
          { heading: t('values'), kind: 'number', cell: ([, { distinct }]) => format.number(distinct) },
        ]}
      />
      {sweep.rejections.length > 0 && (
        <Table
          label={t('why')}
          rows={sweep.rejections}
          rowKey={({ path, key }) => path + key}
          columns={[
            { heading: t('why'), cell: ({ message }) => <bdi>{message}</bdi> },
            { heading: t('share'), kind: 'number', cell: ({ share }) => format.percent(share) },
          ]}
        />
      )}
    </div>
  );
}

function Spread({ min, max, unit, shares }: Sweep['answers'][string]) {
  const format = useFormatter();
  if (shares) {
    return Object.entries(shares).map(([word, share]) => (
      <div key={word}>
        <bdi>{word}</bdi>: {format.number(share, { style: 'percent' })}
      </div>
    ));
  }
  if (typeof min !== 'number' || typeof max !== 'number') return null;
  const short = (value: number) => String(Number(value.toPrecision(4)));
  return <bdi dir="ltr">{`${short(min)} … ${short(max)} ${unitText(unit ?? '')}`}</bdi>;
}
