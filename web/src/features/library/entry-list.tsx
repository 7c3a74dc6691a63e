import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useFormatter, useMessages } from 'use-intl';
import { api, client } from '../../api/client.js';
import { readAll } from '../../api/paging.js';
import type { Schema } from '../../api/types.js';
import { Loading } from '../../ui/boundary.js';
import { ErrorNotice } from '../../ui/notice.js';
import { NoMatches } from '../../ui/paged-table.js';
import { Filters, useFilter } from '../bank/filters.js';
import { useTopicName } from '../bank/labels.js';
import type { Selection } from '../bank/selection.js';
import { EntryTile } from './entry-tile.js';
import { toShelves } from './shelves.js';

type Entry = Schema<'LibraryEntry'>;

interface Props {
  selection: Selection;
  onOpen: (entry: Entry) => void;
  actionOf?: (entry: Entry) => ReactNode;
}

/** The library as tiles with figures, under its filters. */
export function EntryList({ selection, onOpen, actionOf }: Props): ReactNode {
  const format = useFormatter();
  const topicName = useTopicName();
  const topics = Object.keys(useMessages().bank.topics);
  const [fields, filter] = useFilter();
  const facets = api.useSuspenseQuery('get', '/api/v1/library/facets').data;
  const { data, error, isPending } = useQuery({
    queryKey: ['library', filter],
    queryFn: () => readAll((page) => client.GET('/api/v1/library', { params: { query: { ...page, ...filter } } })),
    placeholderData: keepPreviousData,
  });
  return (
    <>
      <Filters fields={fields} facets={facets} />
      <div className="stack loose entries">
        <ErrorNotice error={error} />
        {isPending && <Loading />}
        {data?.length === 0 && <NoMatches />}
        {toShelves(data ?? [], topics).map(({ topic, entries }) => (
          <section key={topic} className="stack">
            <h2>
              {topicName(topic)} <span className="muted">({format.number(entries.length)})</span>
            </h2>
            <ul className="tiles">
              {entries.map((entry) => (
                <EntryTile key={entry.id} entry={entry} selection={selection} onOpen={() => onOpen(entry)}>
                  {actionOf?.(entry)}
                </EntryTile>
              ))}
            </ul>
          </section>
        ))}
      </div>
    </>
  );
}
