import { useEffect, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { api, byId, client } from '../../api/client.js';
import { useAll } from '../../api/paging.js';
import { refresh } from '../../api/query-client.js';
import type { Schema } from '../../api/types.js';
import { useByName } from '../../lib/use-by-name.js';
import { useFields } from '../../lib/use-fields.js';
import { Badge } from '../../ui/badge.js';
import { Facts } from '../../ui/facts.js';
import { Checkbox, TextField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { PagedTable } from '../../ui/paged-table.js';
import { Progress } from '../../ui/progress.js';
import { useCourse, useCourseFormats } from '../courses/use-course.js';
import { StudentLink } from '../grades/student-link.js';

type Regrade = Schema<'Regrade'>;

const isRunning = (regrade?: Regrade) => regrade?.state === 'previewing' || regrade?.state === 'applying';

export function RegradeReport({ id }: { id: string }): ReactNode {
  const t = useTranslations('regrade');
  const format = useCourseFormats();
  const regrade = api.useSuspenseQuery('get', '/api/v1/regrades/{id}', byId(id), {
    refetchInterval: ({ state }) => isRunning(state.data) && 600,
  }).data;
  const { state, done, total, createdAt } = regrade;
  // The worker has changed grades behind every cached page.
  useEffect(() => {
    if (state === 'applied') void refresh();
  }, [state]);
  return (
    <>
      <div role="status">
        {isRunning(regrade) ? (
          <Progress label={t(state === 'applying' ? 'applying' : 'previewing')} done={done} total={total} />
        ) : (
          <Notice tone={state === 'applied' ? 'good' : 'info'}>
            {state === 'applied' ? t('applied') : t('previewed', { time: format.time(createdAt) })}
          </Notice>
        )}
      </div>
      {!isRunning(regrade) && <Effects regrade={regrade} />}
    </>
  );
}

function Effects({ regrade: { id, state, total, failing, ...regrade } }: { regrade: Regrade }) {
  const t = useTranslations();
  const format = useCourseFormats();
  const { isInstructor } = useCourse();
  const { values, bind } = useFields({ neverLower: regrade.neverLower, reason: '' });
  const effects = useByName(
    useAll(['effects', id, state], (query) =>
      client.GET('/api/v1/regrades/{id}/effects', { params: { path: { id }, query } }),
    ),
  );
  const rows = effects.map((effect) => {
    const after = values.neverLower ? effect.afterNeverLower : effect.after;
    return { ...effect, after, change: after - effect.before };
  });
  const [gaining, losing] = [
    rows.filter(({ change }) => change > 0).length,
    rows.filter(({ change }) => change < 0).length,
  ];
  const body = { neverLower: values.neverLower, reason: values.reason.trim() || undefined };
  return (
    <>
      <Facts
        large
        facts={[
          [t('regrade.gaining'), format.number(gaining)],
          [t('regrade.losing'), format.number(losing)],
          [t('regrade.unchanged'), format.number(total - gaining - losing)],
        ]}
      />
      {failing > 0 && <Notice tone="warn">{t('regrade.failing', { count: failing })}</Notice>}
      {rows.length > 0 && (
        <div className="table-window">
          <PagedTable
            label={t('regrade.effects')}
            rows={rows}
            rowKey={({ userId }) => userId}
            columns={[
              { heading: t('common.roles.student'), cell: (row) => <StudentLink {...row} /> },
              failing > 0 && { heading: t('regrade.failure'), cell: ({ failure }) => <bdi>{failure}</bdi> },
              {
                heading: t('grades.before'),
                kind: 'number',
                isMinor: true,
                cell: ({ before }) => format.number(before),
              },
              { heading: t('grades.after'), kind: 'number', cell: ({ after }) => format.number(after) },
              {
                heading: t('regrade.change'),
                kind: 'number',
                cell: ({ change }) => (
                  <Badge tone={change > 0 ? 'good' : change < 0 ? 'bad' : 'neutral'}>{format.change(change)}</Badge>
                ),
              },
            ]}
          />
        </div>
      )}
      {state === 'previewed' && isInstructor && (
        <Form
          submitLabel={t('regrade.apply')}
          action={() => client.POST('/api/v1/regrades/{id}/apply', { ...byId(id), body })}
        >
          <Checkbox {...bind('neverLower')}>{t('regrade.neverLower')}</Checkbox>
          <TextField label={t('grades.reason')} {...bind('reason')} />
        </Form>
      )}
    </>
  );
}
