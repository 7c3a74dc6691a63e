import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Answer } from './answer-inputs.js';
import { EXAMPLES } from './typing-examples.js';
import './answers.css';

type Topic = keyof typeof EXAMPLES;

const TOPICS: Record<Answer['kind'], Topic[]> = {
  number: ['number', 'arithmetic'],
  memberForce: ['number', 'arithmetic'],
  vector: ['number', 'arithmetic'],
  angle: ['angle'],
  symbolic: ['symbolic'],
  choice: [],
  set: [],
};

/** What may be typed, for the kinds of answer that this problem asks for. */
export function TypingHelp({ answers }: { answers: readonly Answer[] }): ReactNode {
  const t = useTranslations('problem.help');
  const topics = [...new Set(answers.flatMap(({ kind }) => TOPICS[kind]))];
  if (topics.length === 0) return null;
  return (
    <details className="small muted">
      <summary>{t('title')}</summary>
      <ul className="stack">
        {topics.map((topic) => (
          <li key={topic}>
            {t(topic)}
            <div className="row examples">
              {EXAMPLES[topic].map((example) => (
                <code key={example}>{example}</code>
              ))}
            </div>
          </li>
        ))}
        <li>{t('free')}</li>
      </ul>
    </details>
  );
}
