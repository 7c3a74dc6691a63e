import { ClipboardPlus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useTranslations } from 'use-intl';
import { api, bodyOf, byId, client } from '../../api/client.js';
import { usePages } from '../../api/use-pages.js';
import { ActionButton } from '../../ui/action-button.js';
import { Loading } from '../../ui/boundary.js';
import { Button } from '../../ui/button.js';
import { Page } from '../../ui/page.js';
import { NoMatches } from '../../ui/paged-table.js';
import { useDialog } from '../../ui/use-dialog.js';
import { Filters, useFilter } from '../bank/filters.js';
import { SelectionBar, useSelection } from '../bank/selection.js';
import { builderPath } from '../bank/use-problems.js';
import { useCourse } from '../courses/use-course.js';
import { EntryDialog } from './entry-dialog.js';
import { EntryTile } from './entry-tile.js';

export function LibraryPage(): ReactNode {
  const t = useTranslations();
  const [fields, filter] = useFilter();
  const facets = api.useSuspenseQuery('get', '/api/v1/library/facets').data;
  const { items, readMore, isReadingMore } = usePages(['library', filter], (page) =>
    client.GET('/api/v1/library', { params: { query: { ...page, ...filter } } }),
  );
  const selection = useSelection();
  const dialog = useDialog();
  const open = (entry: { id: string; title: string }) =>
    dialog.open((close) => (
      <EntryDialog {...entry} onClose={close}>
        <Adopt ids={[entry.id]} onAdded={close} />
      </EntryDialog>
    ));

  return (
    <Page title={t('library.title')} subtitle={t('library.text')}>
      <Filters fields={fields} facets={facets} />
      {!items && <Loading />}
      {items?.length === 0 && <NoMatches />}
      <ul className="tiles">
        {items?.map((entry) => (
          <EntryTile key={entry.id} entry={entry} selection={selection} onOpen={() => open(entry)} />
        ))}
      </ul>
      {readMore && (
        <Button isPending={isReadingMore} onPress={readMore}>
          {t('common.showMore')}
        </Button>
      )}
      <SelectionBar selection={selection}>
        <Adopt ids={selection.ids} onAdded={selection.clear} />
      </SelectionBar>
      {dialog.element}
    </Page>
  );
}

/** Copies entries into the course, and may go straight on to an assignment of them. */
function Adopt({ ids, onAdded }: { ids: string[]; onAdded: () => void }) {
  const t = useTranslations();
  const { id, path } = useCourse();
  const navigate = useNavigate();
  async function adopt() {
    const { items } = await bodyOf(
      client.POST('/api/v1/courses/{id}/problems/from-library', { ...byId(id), body: { ids } }),
    );
    return items.map((problem) => problem.id);
  }
  return (
    <>
      <ActionButton icon={Plus} action={() => adopt().then(onAdded)} done={t('library.added', { count: ids.length })}>
        {t('library.add')}
      </ActionButton>
      <ActionButton
        variant="primary"
        icon={ClipboardPlus}
        action={async () => navigate(builderPath(path, await adopt()))}
      >
        {t('bank.assign')}
      </ActionButton>
    </>
  );
}
