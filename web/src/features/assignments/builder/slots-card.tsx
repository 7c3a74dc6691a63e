import { ArrowDown, ArrowUp, BookOpen, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Button } from '../../../ui/button.js';
import { Card } from '../../../ui/card.js';
import { EmptyState } from '../../../ui/empty-state.js';
import { NumberField } from '../../../ui/fields.js';
import { Menu } from '../../../ui/menu.js';
import { useDialog } from '../../../ui/use-dialog.js';
import './builder.css';
import type { Slot } from './plan.js';
import { ProblemPicker } from './problem-picker.js';

interface Props {
  slots: Slot[];
  onChange: (slots: Slot[]) => void;
}

export function SlotsCard({ slots, onChange }: Props): ReactNode {
  const t = useTranslations();
  const dialog = useDialog();
  const points = slots.reduce((sum, slot) => sum + slot.points * slot.draw, 0);
  const pick = () =>
    dialog.open((close) => <ProblemPicker onPick={(added) => onChange([...slots, ...added])} onClose={close} />);
  return (
    <>
      <Card
        flush
        title={t('assignments.problems')}
        description={t('work.worth', { count: points })}
        actions={
          <Button icon={Plus} onPress={pick}>
            {t('assignments.addProblems')}
          </Button>
        }
      >
        {slots.length === 0 ? (
          <EmptyState icon={BookOpen} title={t('assignments.noProblems')} />
        ) : (
          <ol className="rows">
            {slots.map((slot, index) => (
              <SlotRow key={index} {...{ slot, index, slots, onChange }} />
            ))}
          </ol>
        )}
      </Card>
      {dialog.element}
    </>
  );
}

function SlotRow({ slot, index, slots, onChange }: Props & { slot: Slot; index: number }) {
  const t = useTranslations();
  const isPool = slot.problems.length > 1;
  const name = isPool ? t('assignments.pool', { count: slot.problems.length }) : (slot.problems[0]?.title ?? '');
  const change = (changes: Partial<Slot>) => onChange(slots.with(index, { ...slot, ...changes }));
  const move = (by: number) => () => onChange(slots.toSpliced(index, 1).toSpliced(index + by, 0, slot));
  return (
    <li>
      <div className="row slot" role="group" aria-label={name}>
        <div className="grow">
          <strong>
            <bdi>{name}</bdi>
          </strong>
          {isPool && <p className="muted small">{slot.problems.map(({ title }) => title).join(' · ')}</p>}
        </div>
        {isPool && (
          <NumberField
            label={t('assignments.draw')}
            minValue={1}
            maxValue={slot.problems.length}
            step={1}
            value={slot.draw}
            onChange={(draw) => change({ draw: draw ?? 1 })}
          />
        )}
        <NumberField
          label={t(isPool ? 'assignments.pointsEach' : 'assignments.points')}
          minValue={0}
          value={slot.points}
          onChange={(points) => change({ points: points ?? 0 })}
        />
        <Menu
          trigger={t('common.actionsFor', { name })}
          entries={[
            index > 0 && { label: t('assignments.moveUp'), icon: ArrowUp, onAction: move(-1) },
            index < slots.length - 1 && { label: t('assignments.moveDown'), icon: ArrowDown, onAction: move(1) },
            {
              label: t('common.remove'),
              icon: Trash2,
              isDangerous: true,
              onAction: () => onChange(slots.toSpliced(index, 1)),
            },
          ]}
        />
      </div>
    </li>
  );
}
