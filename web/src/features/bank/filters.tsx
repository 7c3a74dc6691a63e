import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Schema } from '../../api/types.js';
import { useDebounced } from '../../lib/use-debounced.js';
import { useFields, type Fields } from '../../lib/use-fields.js';
import { SearchField, Select } from '../../ui/fields.js';
import { DIFFICULTIES, useTopicName } from './labels.js';

type Filter = Record<'q' | 'topic' | 'tag' | 'difficulty', string>;

export interface FilterQuery {
  q?: string;
  topic?: string;
  tag?: string;
  difficulty?: number;
}

export function useFilter(): [Fields<Filter>, FilterQuery] {
  const fields = useFields({ q: '', topic: '', tag: '', difficulty: '' });
  const { topic, tag, difficulty } = fields.values;
  const q = useDebounced(fields.values.q.trim().slice(0, 200));
  return [
    fields,
    {
      q: q || undefined,
      topic: topic || undefined,
      tag: tag || undefined,
      difficulty: Number(difficulty) || undefined,
    },
  ];
}

interface Props {
  fields: Fields<Filter>;
  facets: Schema<'Facets'>;
  children?: ReactNode;
}

export function Filters({ fields: { bind }, facets, children }: Props): ReactNode {
  const t = useTranslations('bank');
  const topicName = useTopicName();
  const options = (all: string, tally: Schema<'Facets'>['tags'], nameOf: (name: string) => string) => [
    { value: '', label: all },
    ...tally.map(({ name, count }) => ({ value: name, label: t('facet', { name: nameOf(name), count }) })),
  ];
  const levels = DIFFICULTIES.map((level) => ({ value: String(level), label: t('difficultyOf', { level }) }));
  return (
    <div className="row filters" role="search">
      <SearchField label={t('search')} {...bind('q')} />
      <Select
        hideLabel
        label={t('topic')}
        options={options(t('allTopics'), facets.topics, topicName)}
        {...bind('topic')}
      />
      <Select hideLabel label={t('tag')} options={options(t('allTags'), facets.tags, String)} {...bind('tag')} />
      <Select
        hideLabel
        label={t('difficulty')}
        options={[{ value: '', label: t('anyDifficulty') }, ...levels]}
        {...bind('difficulty')}
      />
      {children}
    </div>
  );
}
