import { Unlock } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useTranslations } from 'use-intl';
import { api, byId, client } from '../../api/client.js';
import type { Schema } from '../../api/types.js';
import { useProfile } from '../../session/use-profile.js';
import { ActionButton } from '../../ui/action-button.js';
import { Badge } from '../../ui/badge.js';
import { Button, LinkButton } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { FormDialog } from '../../ui/dialog.js';
import { Notice } from '../../ui/notice.js';
import { Progress } from '../../ui/progress.js';
import { useDialog } from '../../ui/use-dialog.js';
import { Headlines } from '../analytics/headlines.js';
import { useCourse } from '../courses/use-course.js';
import { RuleFacts } from '../work/rule-facts.js';
import { poolsOf } from './builder/plan.js';
import { useAssignment } from './use-assignment.js';

export function OverviewTab(): ReactNode {
  const t = useTranslations('assignments');
  const assignment = useAssignment();
  const { path, publishedAt, needsRegrade, mode, solutions } = assignment;
  const regrade = (
    <LinkButton compact to={`${path}/regrade`}>
      {t('tabs.regrade')}
    </LinkButton>
  );
  return (
    <>
      {publishedAt ? <Publication /> : <Notice>{t('draftText')}</Notice>}
      {publishedAt && needsRegrade && (
        <Notice tone="warn" action={regrade}>
          {t('needsRegrade')}
        </Notice>
      )}
      {publishedAt && (mode === 'exam' || solutions === 'afterRelease') && <Release />}
      {publishedAt && <ClassSoFar />}
      <div className="with-aside">
        <Card title={t('problems')} flush>
          <ol className="rows">
            {poolsOf(assignment.items).map((pool) => (
              <PoolRow key={pool.id} {...pool} />
            ))}
          </ol>
        </Card>
        <Card title={t('rules')}>
          <RuleFacts rules={assignment} timeZone={assignment.timeZone} />
        </Card>
      </div>
    </>
  );
}

function ClassSoFar() {
  const { data } = api.useQuery('get', '/api/v1/assignments/{id}/analytics', byId(useAssignment().id), {
    enabled: !useProfile().authoringOnly,
  });
  return data && data.started > 0 && <Headlines {...data} />;
}

function PoolRow({ problems, points, draw }: Schema<'Item'> & { draw: number }) {
  const t = useTranslations();
  const { path } = useCourse();
  return (
    <li className="row apart">
      <div className="grow stack tight">
        {problems.length > 1 && (
          <span className="muted small">{t('assignments.drawOf', { draw, total: problems.length })}</span>
        )}
        {problems.map(({ id, title, version, latestVersion }) => (
          <div key={id} className="row">
            <Link to={`${path}/problems/${id}`} className="plain-link">
              <bdi>{title}</bdi>
            </Link>
            {version < latestVersion && (
              <Badge tone="warn">{t('assignments.olderVersion', { version, latest: latestVersion })}</Badge>
            )}
          </div>
        ))}
      </div>
      <span className="muted small">{t('work.worth', { count: points * draw })}</span>
    </li>
  );
}

/** How far the worker has got with making each student's variants. */
function Publication() {
  const t = useTranslations('assignments');
  const { id } = useAssignment();
  const { isInstructor } = useCourse();
  const { state, total, made, failed, failures } = api.useSuspenseQuery(
    'get',
    '/api/v1/assignments/{id}/publication',
    byId(id),
    {
      refetchInterval: ({ state }) => (state.data?.state === 'dealing' ? 700 : false),
    },
  ).data;
  const retry = isInstructor && (
    <ActionButton compact action={() => client.POST('/api/v1/assignments/{id}/publish', byId(id))}>
      {t('dealAgain')}
    </ActionButton>
  );
  return (
    <div role="status" className="stack">
      {state === 'dealing' && (
        <Card>
          <Progress label={t('dealing')} done={made + failed} total={total} />
        </Card>
      )}
      {state === 'ready' && <Notice tone="good">{t('ready', { count: made })}</Notice>}
      {failures.map(({ itemId, reason, students }) => (
        <Notice key={itemId + reason} tone="bad" title={t('dealFailed', { count: students })} action={retry}>
          <bdi>{reason}</bdi>
        </Notice>
      ))}
    </div>
  );
}

function Release() {
  const t = useTranslations('assignments');
  const { id, mode, releasedAt } = useAssignment();
  const { isInstructor } = useCourse();
  const dialog = useDialog();
  const what = mode === 'exam' ? 'marks' : 'solutions';
  const confirm = (close: () => void) => (
    <FormDialog
      title={t(`release.${what}.action`)}
      submitLabel={t('release.confirm')}
      action={() => client.POST('/api/v1/assignments/{id}/release', byId(id))}
      onClose={close}
    >
      <p>{t(`release.${what}.warning`)}</p>
    </FormDialog>
  );
  const action = releasedAt ? (
    <ActionButton compact action={() => client.DELETE('/api/v1/assignments/{id}/release', byId(id))}>
      {t('release.undo')}
    </ActionButton>
  ) : (
    <Button compact icon={Unlock} onPress={() => dialog.open(confirm)}>
      {t(`release.${what}.action`)}
    </Button>
  );
  return (
    <>
      <Notice action={isInstructor && action}>{t(`release.${what}.${releasedAt ? 'shown' : 'hidden'}`)}</Notice>
      {dialog.element}
    </>
  );
}
