import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Schema } from '../../api/types.js';
import { useFormats } from '../../i18n/use-formats.js';
import { Button } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { Dialog } from '../../ui/dialog.js';
import { Notice } from '../../ui/notice.js';
import { Bar } from '../../ui/progress.js';
import { Table } from '../../ui/table.js';
import { useDialog } from '../../ui/use-dialog.js';
import { VariantWork } from '../grades/item-work.js';
import { Markup } from '../problem/markup.js';
import './analytics.css';

type Problem = Schema<'ProblemStatistics'>;

const MOST_MISTAKES = 6;

export function ProblemCard({ problem, number }: { problem: Problem; number: number }): ReactNode {
  const t = useTranslations('analytics');
  const format = useFormats();
  const { title, attempted, assigned, parts, hardVariants } = problem;
  const or = (value: number | null, write: (value: number) => string) => (value === null ? '–' : write(value));
  return (
    <Card
      title={
        <>
          {format.number(number)}. <bdi>{title}</bdi>
        </>
      }
      description={t('attempted', { attempted, assigned })}
    >
      <div className="columns wide">
        <Table
          label={t('parts', { title })}
          rows={parts}
          rowKey={({ name }) => name}
          columns={[
            { heading: t('part'), cell: ({ labelHtml }) => <Markup inline html={labelHtml} /> },
            { heading: t('firstTry'), kind: 'number', cell: (part) => or(part.firstTrySuccess, format.percent) },
            { heading: t('final'), kind: 'number', cell: (part) => or(part.finalSuccess, format.percent) },
            { heading: t('attempts'), kind: 'number', cell: (part) => or(part.meanAttempts, format.number) },
            { heading: t('discrimination'), kind: 'number', cell: (part) => or(part.discrimination, format.number) },
          ]}
        />
        <Mistakes parts={parts} />
      </div>
      {hardVariants.map((variant) => (
        <HardVariant key={JSON.stringify(variant.parameters)} variant={variant} title={title} />
      ))}
    </Card>
  );
}

function Mistakes({ parts }: Pick<Problem, 'parts'>) {
  const t = useTranslations('analytics');
  const format = useFormats();
  const mistakes = parts
    .flatMap((part) => part.mistakes.map((mistake) => ({ ...mistake, part })))
    .sort((a, b) => b.students - a.students);
  const list = (some: typeof mistakes) => (
    <ul className="stack">
      {some.map(({ id, label, share, students, part }) => (
        <li key={part.name + id} className="mistake small">
          <strong>{format.percent(share)}</strong>
          <span>
            {label}
            <br />
            <span className="muted">
              <Markup inline html={part.labelHtml} /> · {t('studentCount', { count: students })}
            </span>
          </span>
          <Bar share={share} />
        </li>
      ))}
    </ul>
  );
  return (
    <div className="stack">
      <h3>{t('mistakes')}</h3>
      {mistakes.length === 0 ? (
        <p className="muted small">{t('noMistakes')}</p>
      ) : (
        list(mistakes.slice(0, MOST_MISTAKES))
      )}
      {mistakes.length > MOST_MISTAKES && (
        <details>
          <summary className="small">{t('rarer', { count: mistakes.length - MOST_MISTAKES })}</summary>
          {list(mistakes.slice(MOST_MISTAKES))}
        </details>
      )}
    </div>
  );
}

function HardVariant({ variant, title }: { variant: Schema<'HardVariant'>; title: string }) {
  const t = useTranslations('analytics');
  const format = useFormats();
  const dialog = useDialog();
  const example = (close: () => void) => (
    <Dialog title={title} wide onClose={close}>
      <VariantWork id={variant.variantId} />
    </Dialog>
  );
  const open = (
    <Button compact onPress={() => dialog.open(example)}>
      {t('seeOne')}
    </Button>
  );
  return (
    <Notice tone="warn" title={t('hard')} action={open}>
      <code>
        {Object.entries(variant.parameters)
          .map(([name, value]) => `${name} = ${value}`)
          .join(', ')}
      </code>{' '}
      {t('hardText', {
        count: variant.students,
        share: format.percent(variant.firstTrySuccess),
        others: format.percent(variant.othersFirstTrySuccess),
      })}
      {dialog.element}
    </Notice>
  );
}
