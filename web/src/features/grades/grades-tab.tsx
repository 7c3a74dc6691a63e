import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { client } from '../../api/client.js';
import { useAll } from '../../api/paging.js';
import type { Schema } from '../../api/types.js';
import { useFormats } from '../../i18n/use-formats.js';
import { useByName } from '../../lib/use-by-name.js';
import { Card } from '../../ui/card.js';
import { SearchField } from '../../ui/fields.js';
import { PagedTable } from '../../ui/paged-table.js';
import type { Column } from '../../ui/table.js';
import { useAssignment } from '../assignments/use-assignment.js';
import { ExportMenu } from './export-menu.js';
import { GradeFlags } from './grade-flags.js';
import { NoStudents } from './no-students.js';
import { StudentLink } from './student-link.js';

type Grade = Schema<'AssignmentGrade'>;

export function GradesTab(): ReactNode {
  const t = useTranslations();
  const format = useFormats();
  const { id, items } = useAssignment();
  const grades = useAll(['grades', id], (query) =>
    client.GET('/api/v1/assignments/{id}/grades', { params: { path: { id }, query } }),
  );
  const [query, setQuery] = useState('');
  const rows = useByName(grades, query);
  if (grades.length === 0) return <NoStudents />;

  const itemColumns = items.map((item, index): Column<Grade> => ({
    heading: t('work.problem', { number: index + 1 }),
    kind: 'number',
    isMinor: true,
    cell: (grade) => <ItemGrade result={grade.items.find(({ id }) => id === item.id)} />,
  }));
  const total = (grade: Grade) => (
    <span className="with-icon">
      <GradeFlags {...grade} />
      {grade.hasWork || grade.isOverridden ? (
        <strong>{format.number(grade.points)}</strong>
      ) : (
        <span className="muted">{t('grades.notStarted')}</span>
      )}
    </span>
  );
  return (
    <>
      <div className="row apart">
        <SearchField label={t('common.searchPeople')} value={query} onChange={setQuery} />
        <ExportMenu of="assignments" id={id} />
      </div>
      <Card flush>
        <PagedTable
          label={t('assignments.tabs.grades')}
          rows={rows}
          rowKey={({ userId }) => userId}
          columns={[
            { heading: t('common.roles.student'), cell: (grade) => <StudentLink {...grade} /> },
            ...itemColumns,
            { heading: t('grades.total'), kind: 'number', cell: total },
          ]}
        />
      </Card>
    </>
  );
}

function ItemGrade({ result }: { result?: Grade['items'][number] }) {
  const t = useTranslations('grades');
  const format = useFormats();
  if (!result || result.attempts + result.points === 0) return <span className="muted">–</span>;
  return (
    <>
      <div>{format.number(result.points)}</div>
      <div className="muted">{t('attempts', { count: result.attempts })}</div>
    </>
  );
}
