import { Check, Ellipsis, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import { useTranslations } from 'use-intl';
import type { Schema } from '../../api/types.js';
import { useFormats } from '../../i18n/use-formats.js';
import type { Sitting } from './use-sitting.js';

type Item = Schema<'SittingItem'>;

const LOOKS = {
  new: { tone: 'neutral', Icon: null },
  tried: { tone: 'warn', Icon: Ellipsis },
  spent: { tone: 'bad', Icon: X },
  solved: { tone: 'good', Icon: Check },
  answered: { tone: 'info', Icon: Check },
};

export function itemStateOf({ attemptsUsed, attemptsLeft, isSolved }: Item): keyof typeof LOOKS {
  if (isSolved) return 'solved';
  if (attemptsUsed === 0) return 'new';
  if (isSolved === null) return 'answered';
  return attemptsLeft === 0 ? 'spent' : 'tried';
}

/** A problem's number, with a sign of how it stands. Text beside it says the same. */
export function ItemDot({ item, number }: { item: Item; number: number }): ReactNode {
  const format = useFormats();
  const { tone, Icon } = LOOKS[itemStateOf(item)];
  return (
    <span className="item-dot" data-tone={tone} aria-hidden>
      {format.number(number)}
      {Icon && <Icon strokeWidth={3.5} />}
    </span>
  );
}

export function ItemSteps({ sitting }: { sitting: Sitting }): ReactNode {
  const t = useTranslations('work');
  if (sitting.items.length === 1) return null;
  return (
    <nav aria-label={t('problems')} className="item-steps">
      {sitting.items.map((item, index) => (
        <NavLink key={item.id} to={`${sitting.path}/${item.id}`}>
          <ItemDot item={item} number={index + 1} />
          <span className="visually-hidden">
            {t('problem', { number: index + 1 })}: {t(`itemStates.${itemStateOf(item)}`, { count: item.attemptsUsed })}
          </span>
        </NavLink>
      ))}
    </nav>
  );
}
