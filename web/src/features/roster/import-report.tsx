import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Schema } from '../../api/types.js';
import { useFormats } from '../../i18n/use-formats.js';
import { Badge } from '../../ui/badge.js';
import { Facts } from '../../ui/facts.js';
import { Notice, type Tone } from '../../ui/notice.js';
import { PagedTable } from '../../ui/paged-table.js';
import { Titled } from '../../ui/table.js';

type Report = Schema<'RosterReport'>;

const TONES = { add: 'good', update: 'info', keep: 'neutral' } as const;
const MOST_NOTES = 20;

export function ImportReport({ report }: { report: Report }): ReactNode {
  const t = useTranslations();
  const format = useFormats();
  return (
    <>
      <div role="status" className="stack">
        <Facts
          large
          facts={(['added', 'updated', 'unchanged', 'removed'] as const).map((name) => [
            t(`roster.counts.${name}`),
            format.number(report.counts[name]),
          ])}
        />
        <RowNotes tone="bad" title={t('roster.errors')} notes={report.errors} />
        <RowNotes tone="warn" title={t('roster.warnings')} notes={report.warnings} />
        <RowNotes tone="neutral" title={t('roster.skipped')} notes={report.skipped} />
      </div>
      {report.people.length > 0 && (
        <div className="table-window">
          <PagedTable
            label={t('roster.preview')}
            rows={report.people}
            rowKey={({ row }) => row}
            columns={[
              { heading: t('common.name'), cell: ({ name, email }) => <Titled title={name} detail={email} /> },
              { heading: t('roster.role'), isMinor: true, cell: ({ role }) => t(`common.roles.${role}`) },
              { heading: t('roster.studentId'), isMinor: true, cell: ({ studentId }) => studentId },
              { heading: t('roster.section'), isMinor: true, cell: ({ section }) => section },
              {
                heading: t('roster.effect'),
                cell: ({ action }) => <Badge tone={TONES[action]}>{t(`roster.effects.${action}`)}</Badge>,
              },
            ]}
          />
        </div>
      )}
    </>
  );
}

function RowNotes({ tone, title, notes }: { tone: Tone; title: string; notes: Report['errors'] }) {
  const t = useTranslations();
  if (notes.length === 0) return null;
  return (
    <Notice tone={tone} title={title}>
      <ul className="stack tight">
        {notes.slice(0, MOST_NOTES).map(({ row, message }, index) => (
          <li key={index}>
            {t('roster.row', { row })} <bdi>{message}</bdi>
          </li>
        ))}
        {notes.length > MOST_NOTES && <li>{t('common.andMore', { count: notes.length - MOST_NOTES })}</li>}
      </ul>
    </Notice>
  );
}
