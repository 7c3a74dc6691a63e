import type { ComponentProps, ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Pages } from '../api/use-pages.js';
import { Loading } from './boundary.js';
import { Button } from './button.js';
import { NoMatches } from './paged-table.js';
import { Table } from './table.js';

type Props<Row> = Omit<ComponentProps<typeof Table<Row>>, 'rows'> & { pages: Pages<Row>; empty?: ReactNode };

/** A table that reads more rows from the server on request. */
export function GrowingTable<Row>({ pages, empty = <NoMatches />, ...table }: Props<Row>): ReactNode {
  const t = useTranslations('common');
  if (!pages.items) {
    return (
      <div className="card-body">
        <Loading />
      </div>
    );
  }
  if (pages.items.length === 0) return empty;
  return (
    <div>
      <Table {...table} rows={pages.items} />
      {pages.readMore && (
        <div className="table-footer row end">
          <Button compact isPending={pages.isReadingMore} onPress={pages.readMore}>
            {t('showMore')}
          </Button>
        </div>
      )}
    </div>
  );
}
