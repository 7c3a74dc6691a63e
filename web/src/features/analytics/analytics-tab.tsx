import { ChartColumn } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { api, byId } from '../../api/client.js';
import { useFormats } from '../../i18n/use-formats.js';
import { Card } from '../../ui/card.js';
import { EmptyState } from '../../ui/empty-state.js';
import { useAssignment } from '../assignments/use-assignment.js';
import { ColumnChart } from './column-chart.js';
import { Headlines } from './headlines.js';
import { ProblemCard } from './problem-card.js';

export function AnalyticsTab(): ReactNode {
  const t = useTranslations('analytics');
  const format = useFormats();
  // The overview may have read these before the latest work came in.
  const analytics = api.useSuspenseQuery('get', '/api/v1/assignments/{id}/analytics', byId(useAssignment().id), {
    refetchOnMount: 'always',
  }).data;
  const { started, distribution, problems } = analytics;
  if (started === 0) {
    return (
      <Card>
        <EmptyState icon={ChartColumn} title={t('none')} text={t('noneText')} />
      </Card>
    );
  }
  return (
    <>
      <Headlines {...analytics} />
      <div className="columns wide">
        <Card title={t('distribution')}>
          <ColumnChart
            caption={t('tenths')}
            categories={distribution.map((_, tenth) => t('tenth', { from: tenth * 10 }))}
            series={[{ name: t('students'), colour: 'var(--accent)', values: distribution }]}
            format={format.number}
          />
        </Card>
        <Card title={t('success')}>
          <ColumnChart
            isShare
            caption={t('problem')}
            categories={problems.map((_, index) => format.number(index + 1))}
            series={[
              { name: t('firstTry'), colour: 'var(--navy)', values: problems.map((one) => one.firstTrySuccess ?? 0) },
              { name: t('final'), colour: 'var(--chart-light)', values: problems.map((one) => one.finalSuccess ?? 0) },
            ]}
            format={format.percent}
          />
        </Card>
      </div>
      {problems.map((problem, index) => (
        <ProblemCard key={problem.problemId} problem={problem} number={index + 1} />
      ))}
      <p className="muted small">{t('discriminationNote')}</p>
    </>
  );
}
