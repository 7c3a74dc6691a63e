import { useMessages } from 'use-intl';
import type { Schema } from '../../api/types.js';

type Answer = Pick<Schema<'AnswerField'>, 'kind' | 'shownAs'>;

/** How a choice's option is shown: in its author's words, or else translated if the models use it. */
export function useOptionText(): (answer: Answer, option: string) => string {
  const { words } = useMessages().problem;
  return ({ kind, shownAs }, option) => {
    const texts = new Map(Object.entries({ ...words, ...shownAs }));
    return (kind === 'choice' && texts.get(option)) || option;
  };
}
