import { Check, ClipboardPlus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useTranslations } from 'use-intl';
import { ActionButton } from '../../ui/action-button.js';
import { Button } from '../../ui/button.js';
import { Page } from '../../ui/page.js';
import { useToastedAction } from '../../ui/toasts.js';
import { useDialog } from '../../ui/use-dialog.js';
import { SelectionBar, useSelection, type Chosen } from '../bank/selection.js';
import { builderPath } from '../bank/use-problems.js';
import { useCourse } from '../courses/use-course.js';
import { EntryDialog } from './entry-dialog.js';
import { EntryList } from './entry-list.js';
import { useAdoption, type Adoption } from './use-adoption.js';

export function LibraryPage(): ReactNode {
  const t = useTranslations('library');
  const selection = useSelection();
  const adoption = useAdoption();
  const dialog = useDialog();
  const open = (entry: Chosen) =>
    dialog.open((close) => (
      <EntryDialog {...entry} onClose={close}>
        <Adopt ids={[entry.id]} onAdded={close} />
      </EntryDialog>
    ));

  return (
    <Page title={t('title')} subtitle={t('text')}>
      <EntryList selection={selection} onOpen={open} actionOf={(entry) => <AdoptOne {...{ entry, adoption }} />} />
      <SelectionBar selection={selection}>
        <Adopt ids={selection.ids} onAdded={selection.clear} />
      </SelectionBar>
      {dialog.element}
    </Page>
  );
}

/** One button for both states, so that it keeps the focus when the copy has been made. It then opens the copy. */
function AdoptOne({ entry: { id, title }, adoption }: { entry: Chosen; adoption: Adoption }) {
  const t = useTranslations('library');
  const { path } = useCourse();
  const navigate = useNavigate();
  const { run, isPending } = useToastedAction();
  const copy = adoption.copyOf(id);
  const label = t(copy ? 'held' : 'addOne');
  return (
    <Button
      compact
      variant={copy ? 'quiet' : 'secondary'}
      icon={copy ? Check : Plus}
      aria-label={`${label}: ${title}`}
      isPending={isPending}
      onPress={() =>
        copy ? void navigate(`${path}/problems/${copy}`) : run(() => adoption.adopt([id]), t('added', { count: 1 }))
      }
    >
      {label}
    </Button>
  );
}

/** Copies entries into the course, and may go straight on to an assignment of them. */
function Adopt({ ids, onAdded }: { ids: string[]; onAdded: () => void }) {
  const t = useTranslations();
  const { path } = useCourse();
  const { copyOf, adopt } = useAdoption();
  const navigate = useNavigate();
  const count = ids.filter((id) => !copyOf(id)).length;
  return (
    <>
      <ActionButton
        icon={count > 0 ? Plus : Check}
        isDisabled={count === 0}
        action={() => adopt(ids).then(onAdded)}
        done={t('library.added', { count })}
      >
        {t(count > 0 ? 'library.add' : 'library.held')}
      </ActionButton>
      <ActionButton
        variant="primary"
        icon={ClipboardPlus}
        action={async () => navigate(builderPath(path, await adopt(ids)))}
      >
        {t('bank.assign')}
      </ActionButton>
    </>
  );
}
