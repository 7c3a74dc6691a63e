import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { ActionButton } from '../../../ui/action-button.js';
import { Boundary } from '../../../ui/boundary.js';
import { Dialog, type Closable } from '../../../ui/dialog.js';
import { Segments } from '../../../ui/segments.js';
import { Filters, useFilter } from '../../bank/filters.js';
import { ProblemTable } from '../../bank/problem-table.js';
import { useSelection, type Chosen, type Selection } from '../../bank/selection.js';
import { useFacets, useProblems, useWholeBank } from '../../bank/use-problems.js';
import { EntryList } from '../../library/entry-list.js';
import { useAdoption } from '../../library/use-adoption.js';
import { slotOf, type Slot } from './plan.js';

interface Props extends Closable {
  onPick: (slots: Slot[]) => void;
}

export function ProblemPicker(props: Props): ReactNode {
  const t = useTranslations('assignments');
  return (
    <Dialog title={t('addProblems')} wide onClose={props.onClose}>
      <Picker {...props} />
    </Dialog>
  );
}

function Picker({ onPick, onClose }: Props) {
  const t = useTranslations();
  const hasProblems = useWholeBank().length > 0;
  const [source, setSource] = useState<'course' | 'library'>(hasProblems ? 'course' : 'library');
  const [problems, entries] = [useSelection(), useSelection()];
  const { adopt } = useAdoption();
  const count = problems.ids.length + entries.ids.length;

  async function pick(toSlots: (chosen: Chosen[]) => Slot[]) {
    const ids = await adopt(entries.ids);
    const copies = entries.chosen.map(({ id, title }, index) => ({ id: ids[index] ?? id, title }));
    onPick(toSlots([...problems.chosen, ...copies.filter(({ id }) => !problems.ids.includes(id))]));
    onClose();
  }
  return (
    <>
      <Segments
        aria-label={t('assignments.source')}
        value={source}
        onChange={setSource}
        options={[
          { value: 'course', label: t('bank.title') },
          { value: 'library', label: t('library.title') },
        ]}
      />
      <Boundary key={source}>
        {source === 'course' ? (
          <CourseProblems selection={problems} />
        ) : (
          <EntryList selection={entries} onOpen={entries.toggle} />
        )}
      </Boundary>
      <div className="row end">
        <span className="grow muted small">{t('assignments.poolText')}</span>
        <ActionButton isDisabled={count < 2} action={() => pick((chosen) => [slotOf(chosen)])}>
          {t('assignments.addPool')}
        </ActionButton>
        <ActionButton
          variant="primary"
          isDisabled={count === 0}
          action={() => pick((chosen) => chosen.map((problem) => slotOf([problem])))}
        >
          {t('assignments.addCount', { count })}
        </ActionButton>
      </div>
    </>
  );
}

function CourseProblems({ selection }: { selection: Selection }) {
  const [fields, filter] = useFilter();
  const pages = useProblems(filter);
  return (
    <>
      <Filters fields={fields} facets={useFacets()} />
      <div className="table-window">
        <ProblemTable pages={pages} selection={selection} isFiltered={Object.values(filter).some(Boolean)} />
      </div>
    </>
  );
}
