import { useMemo, useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { useByName } from '../../lib/use-by-name.js';
import { Card } from '../../ui/card.js';
import { SearchField, Select } from '../../ui/fields.js';
import { Page } from '../../ui/page.js';
import { NoMatches } from '../../ui/paged-table.js';
import { useCourse } from '../courses/use-course.js';
import { ExportMenu } from '../grades/export-menu.js';
import { GradeFlags } from '../grades/grade-flags.js';
import { NoStudents } from '../grades/no-students.js';
import { GradeGrid } from './grade-grid.js';
import { inOrder, nextOrder, type Order } from './order.js';
import { useGradebook } from './use-gradebook.js';

export function GradebookPage(): ReactNode {
  const t = useTranslations();
  const { id } = useCourse();
  const { assignments, items } = useGradebook(id);
  const [query, setQuery] = useState('');
  const [order, setOrder] = useState<Order>({ column: 'name', direction: 'ascending' });
  const [section, setSection] = useState('');
  const found = useByName(items, query);
  const rows = useMemo(
    () =>
      inOrder(
        found.filter((row) => !section || row.section === section),
        order,
      ),
    [found, section, order],
  );
  const sections = [...new Set(items.flatMap((row) => row.section ?? []))].sort();
  return (
    <Page
      title={t('courses.sections.gradebook')}
      subtitle={t('common.students', { count: items.length })}
      actions={<ExportMenu of="courses" id={id} />}
    >
      {items.length === 0 ? (
        <NoStudents />
      ) : (
        <>
          <div className="row apart">
            <div className="row grow">
              <SearchField label={t('common.searchPeople')} value={query} onChange={setQuery} />
              {sections.length > 1 && (
                <Select
                  hideLabel
                  label={t('roster.section')}
                  value={section}
                  onChange={setSection}
                  options={[
                    { value: '', label: t('grades.allSections') },
                    ...sections.map((value) => ({ value, label: value })),
                  ]}
                />
              )}
            </div>
            <div className="row">
              <GradeFlags isLate isOverridden showsWords />
            </div>
          </div>
          <Card flush>
            {rows.length === 0 ? (
              <NoMatches />
            ) : (
              <GradeGrid {...{ assignments, rows, order }} onSort={(column) => setOrder(nextOrder(order, column))} />
            )}
          </Card>
        </>
      )}
    </Page>
  );
}
