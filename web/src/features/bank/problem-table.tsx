import { BookOpen, Library } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Pages } from '../../api/use-pages.js';
import { useFormats } from '../../i18n/use-formats.js';
import { LinkButton } from '../../ui/button.js';
import { EmptyState } from '../../ui/empty-state.js';
import { GrowingTable } from '../../ui/growing-table.js';
import { Titled } from '../../ui/table.js';
import { useCourse } from '../courses/use-course.js';
import { Difficulty, useTopicName } from './labels.js';
import { SelectBox, type Selection } from './selection.js';
import type { Problem } from './use-problems.js';

interface Props {
  pages: Pages<Problem>;
  selection?: Selection;
  titleOf?: (problem: Problem) => ReactNode;
  menuOf?: (problem: Problem) => ReactNode;
  isFiltered: boolean;
}

export function ProblemTable({
  pages,
  selection,
  titleOf = ({ title }) => title,
  menuOf,
  isFiltered,
}: Props): ReactNode {
  const t = useTranslations();
  const format = useFormats();
  const topicName = useTopicName();
  const heading = (problem: Problem) => (
    <div className="selectable">
      {selection && <SelectBox selection={selection} {...problem} />}
      <div>
        <Titled title={titleOf(problem)} detail={problem.tags.join(' · ')} />
      </div>
    </div>
  );
  return (
    <GrowingTable
      label={t('courses.sections.problems')}
      pages={pages}
      empty={isFiltered ? undefined : <NoProblems />}
      rowKey={({ id }) => id}
      columns={[
        { heading: t('bank.problem'), cell: heading },
        { heading: t('bank.topic'), isMinor: true, cell: ({ topic }) => topic && topicName(topic) },
        { heading: t('bank.difficulty'), isMinor: true, cell: ({ difficulty }) => <Difficulty level={difficulty} /> },
        { heading: t('bank.version'), kind: 'number', isMinor: true, cell: ({ version }) => format.number(version) },
        menuOf !== undefined && { heading: t('common.actions'), kind: 'actions', cell: menuOf },
      ]}
    />
  );
}

function NoProblems() {
  const t = useTranslations('bank');
  const { path, isInstructor } = useCourse();
  return (
    <EmptyState icon={BookOpen} title={t('none')} text={t('noneText')}>
      {isInstructor && (
        <LinkButton icon={Library} to={`${path}/library`}>
          {t('browse')}
        </LinkButton>
      )}
    </EmptyState>
  );
}
