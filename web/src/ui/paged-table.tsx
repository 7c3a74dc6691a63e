import { ChevronLeft, ChevronRight, SearchX } from 'lucide-react';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Button } from './button.js';
import { EmptyState } from './empty-state.js';
import { Table } from './table.js';

const PAGE_SIZE = 50;

/** A long list, a page at a time. */
export function PagedTable<Row>({ rows, ...table }: ComponentProps<typeof Table<Row>>): ReactNode {
  const t = useTranslations('common');
  const [wanted, setPage] = useState(0);
  if (rows.length === 0) return <NoMatches />;

  const last = Math.ceil(rows.length / PAGE_SIZE) - 1;
  const page = Math.min(wanted, last);
  const [from, to] = [page * PAGE_SIZE, Math.min(rows.length, (page + 1) * PAGE_SIZE)];
  return (
    <div>
      <Table {...table} rows={rows.slice(from, to)} />
      {last > 0 && (
        <div className="table-footer row end">
          <span className="muted small" role="status">
            {t('range', { from: from + 1, to, total: rows.length })}
          </span>
          <Button
            icon={ChevronLeft}
            aria-label={t('previousPage')}
            isDisabled={page === 0}
            onPress={() => setPage(page - 1)}
          />
          <Button
            icon={ChevronRight}
            aria-label={t('nextPage')}
            isDisabled={page === last}
            onPress={() => setPage(page + 1)}
          />
        </div>
      )}
    </div>
  );
}

export function NoMatches(): ReactNode {
  const t = useTranslations('common');
  return <EmptyState icon={SearchX} title={t('noMatches')} text={t('noMatchesText')} />;
}
