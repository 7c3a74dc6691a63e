import type { ReactNode } from 'react';
import { useMessages, useTranslations } from 'use-intl';
import './bank.css';

export const DIFFICULTIES = [1, 2, 3, 4, 5] as const;

/** The five built-in topics are translated. An author's own stays as written. */
export function useTopicName(): (topic: string) => string {
  const names: Record<string, string> = useMessages().bank.topics;
  return (topic) => (Object.hasOwn(names, topic) ? (names[topic] ?? topic) : topic);
}

export function Difficulty({ level }: { level: number | null }): ReactNode {
  const t = useTranslations('bank');
  if (level === null) return null;
  const label = t('difficultyOf', { level });
  return (
    <span className="difficulty" role="img" aria-label={label} title={label}>
      {DIFFICULTIES.map((step) => (
        <i key={step} data-filled={step <= level || undefined} />
      ))}
    </span>
  );
}
