import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Button } from '../../ui/button.js';
import './bank.css';

export interface Chosen {
  id: string;
  title: string;
}

export interface Selection {
  /** In the order in which they were ticked. They stay chosen when a filter hides them. */
  chosen: Chosen[];
  ids: string[];
  toggle: (problem: Chosen) => void;
  clear: () => void;
}

export function useSelection(): Selection {
  const [chosen, setChosen] = useState<Chosen[]>([]);
  const ids = chosen.map(({ id }) => id);
  return {
    chosen,
    ids,
    toggle: (problem) =>
      setChosen(ids.includes(problem.id) ? chosen.filter(({ id }) => id !== problem.id) : [...chosen, problem]),
    clear: () => setChosen([]),
  };
}

export function SelectBox({ selection, id, title }: Chosen & { selection: Selection }): ReactNode {
  const t = useTranslations('bank');
  return (
    <input
      type="checkbox"
      className="select-box"
      aria-label={t('select', { title })}
      checked={selection.ids.includes(id)}
      onChange={() => selection.toggle({ id, title })}
    />
  );
}

/** What can be done with the chosen problems. It stays in view while the list scrolls. */
export function SelectionBar({ selection, children }: { selection: Selection; children: ReactNode }): ReactNode {
  const t = useTranslations('bank');
  if (selection.ids.length === 0) return null;
  return (
    <div className="selection-bar row">
      <Button variant="quiet" icon={X} aria-label={t('clearSelection')} onPress={selection.clear} />
      <strong className="grow" role="status">
        {t('selected', { count: selection.ids.length })}
      </strong>
      {children}
    </div>
  );
}
