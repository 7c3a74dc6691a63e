import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Button } from '../../../ui/button.js';
import { Dialog, type Closable } from '../../../ui/dialog.js';
import { Filters, useFilter } from '../../bank/filters.js';
import { ProblemTable } from '../../bank/problem-table.js';
import { useSelection } from '../../bank/selection.js';
import { useFacets, useProblems } from '../../bank/use-problems.js';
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
  const t = useTranslations('assignments');
  const [fields, filter] = useFilter();
  const pages = useProblems(filter);
  const selection = useSelection();
  const count = selection.chosen.length;
  function pick(slots: Slot[]) {
    onPick(slots);
    onClose();
  }
  return (
    <>
      <Filters fields={fields} facets={useFacets()} />
      <div className="table-window">
        <ProblemTable pages={pages} selection={selection} isFiltered={Object.values(filter).some(Boolean)} />
      </div>
      <div className="row end">
        <span className="grow muted small">{t('poolText')}</span>
        <Button isDisabled={count < 2} onPress={() => pick([slotOf(selection.chosen)])}>
          {t('addPool')}
        </Button>
        <Button
          variant="primary"
          isDisabled={count === 0}
          onPress={() => pick(selection.chosen.map((problem) => slotOf([problem])))}
        >
          {t('addCount', { count })}
        </Button>
      </div>
    </>
  );
}
