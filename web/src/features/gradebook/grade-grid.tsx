import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { memo, useEffect, useMemo, useRef, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useTranslations } from 'use-intl';
import { useFormats, type Formats } from '../../i18n/use-formats.js';
import { Bar } from '../../ui/progress.js';
import '../../ui/table.css';
import { useCourse } from '../courses/use-course.js';
import { GradeFlags } from '../grades/grade-flags.js';
import './gradebook.css';
import { gradeIn, meanShare, type Order, type Row } from './order.js';
import type { Gradebook } from './use-gradebook.js';

interface Props {
  assignments: Gradebook['assignments'];
  rows: Row[];
  order: Order;
  onSort: (column: string) => void;
}

const ROW_HEIGHT = 48;

/** Only the rows in view exist, so a thousand students scroll as ten do. */
export function GradeGrid({ assignments, rows, order, onSort }: Props): ReactNode {
  const t = useTranslations();
  const format = useFormats();
  const { path } = useCourse();
  const box = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => box.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 10,
  });
  // A new search or order begins at its first row.
  useEffect(() => void box.current?.scrollTo({ top: 0 }), [order, rows.length]);
  const means = useMemo(() => assignments.map(({ id }) => meanShare(rows, id)), [assignments, rows]);
  const shown = virtualizer.getVirtualItems();
  const first = shown[0]?.index ?? 0;
  const worth = (count = 0) => t('work.worth', { count });
  const heading = (column: string, title: string, detail?: string) => (
    <Heading key={column} {...{ column, title, detail, order, onSort }} />
  );

  return (
    <div
      ref={box}
      className="table-scroll grade-grid"
      role="group"
      aria-label={t('courses.sections.gradebook')}
      tabIndex={0}
    >
      <table className="data-table" aria-rowcount={rows.length + 2}>
        <thead>
          <tr aria-rowindex={1}>
            {heading('name', t('common.roles.student'))}
            {assignments.map(({ id, title, maxPoints }) => heading(id, title, worth(maxPoints)))}
            {heading('total', t('grades.total'), worth(rows[0]?.maxPoints))}
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden style={{ height: first * ROW_HEIGHT }} />
          {rows.slice(first, first + shown.length).map((row, index) => (
            <GradeRow key={row.userId} index={first + index} {...{ row, assignments, path, format }} />
          ))}
          <tr aria-hidden style={{ height: (rows.length - first - shown.length) * ROW_HEIGHT }} />
        </tbody>
        <tfoot>
          <tr aria-rowindex={rows.length + 2}>
            <th scope="row">{t('analytics.mean')}</th>
            {means.map((mean, index) => (
              <td key={index}>{mean === undefined ? '–' : format.percent(mean)}</td>
            ))}
            <td />
          </tr>
        </tfoot>
      </table>
    </div>
  );
}

function Heading({
  column,
  title,
  detail,
  order,
  onSort,
}: Pick<Props, 'order' | 'onSort'> & { column: string; title: string; detail?: string }) {
  const direction = order.column === column ? order.direction : undefined;
  return (
    <th scope="col" aria-sort={direction}>
      <button type="button" title={title} onClick={() => onSort(column)}>
        <span className="grade-heading">
          <bdi>{title}</bdi>
          {direction && (direction === 'ascending' ? <ArrowUp /> : <ArrowDown />)}
        </span>
        {detail}
      </button>
    </th>
  );
}

interface RowProps extends Pick<Props, 'assignments'> {
  row: Row;
  index: number;
  path: string;
  format: Formats;
}

const GradeRow = memo(function GradeRow({ row, index, assignments, path, format }: RowProps) {
  const t = useTranslations('grades');
  return (
    <tr aria-rowindex={index + 2} style={{ height: ROW_HEIGHT }}>
      <th scope="row" title={row.email ?? undefined}>
        <bdi>{row.name}</bdi>
      </th>
      {assignments.map(({ id }) => {
        const grade = gradeIn(row, id);
        return (
          <td key={id}>
            <Link
              to={`${path}/assignments/${id}/students/${row.userId}`}
              aria-label={grade ? undefined : t('notStarted')}
            >
              <span className="with-icon">
                {grade ? format.number(grade.points) : '–'}
                {grade && <GradeFlags {...grade} />}
              </span>
              {grade && <Bar share={grade.points / (grade.maxPoints || 1)} />}
            </Link>
          </td>
        );
      })}
      <td>
        <strong>{format.number(row.points)}</strong>{' '}
        <span className="muted">({format.percent(row.points / (row.maxPoints || 1))})</span>
      </td>
    </tr>
  );
});
