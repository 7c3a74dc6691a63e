import { ClipboardList } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useTranslations } from 'use-intl';
import { client } from '../../api/client.js';
import { useAll } from '../../api/paging.js';
import type { Schema } from '../../api/types.js';
import { useParam } from '../../lib/use-param.js';
import { Card } from '../../ui/card.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Page } from '../../ui/page.js';
import { Bar } from '../../ui/progress.js';
import { toAgenda, totalOf } from './agenda.js';
import { ModeLabel, Moment, Points, Standing } from './sitting-labels.js';
import './work.css';

/** A student's assignments in one course. */
export function WorkPage(): ReactNode {
  const t = useTranslations('work');
  const id = useParam('courseId');
  const sittings = useAll(['sittings', id], (query) =>
    client.GET('/api/v1/courses/{id}/sittings', { params: { path: { id }, query } }),
  );
  const agenda = toAgenda(sittings);
  const total = totalOf(sittings);
  return (
    <Page title={t('title')} subtitle={total.maxPoints > 0 && t('total', total)}>
      {sittings.length === 0 && (
        <Card>
          <EmptyState icon={ClipboardList} title={t('none')} text={t('noneText')} />
        </Card>
      )}
      {(['current', 'upcoming', 'past'] as const)
        .filter((group) => agenda[group].length > 0)
        .map((group) => (
          <Card key={group} title={t(`groups.${group}`)} flush>
            <ul className="rows">
              {agenda[group].map((sitting) => (
                <SittingRow key={sitting.id} sitting={sitting} />
              ))}
            </ul>
          </Card>
        ))}
    </Page>
  );
}

function SittingRow({ sitting }: { sitting: Schema<'SittingSummary'> }) {
  const t = useTranslations('work');
  const { id, title, mode, itemCount, itemsSolved, itemsAttempted } = sitting;
  const done = itemsSolved ?? itemsAttempted;
  return (
    <li className="row sitting-row">
      <div className="grow stack tight">
        <div className="row">
          <Link to={id} className="cover">
            <bdi>{title}</bdi>
          </Link>
          <Standing sitting={sitting} />
        </div>
        <div className="row muted small">
          <ModeLabel mode={mode} />
          <Moment sitting={sitting} />
        </div>
      </div>
      <div className="sitting-progress stack tight small">
        <div className="row apart">
          <span className="muted">{t(itemsSolved === null ? 'answered' : 'solved', { done, total: itemCount })}</span>
          <strong>
            <Points {...sitting} />
          </strong>
        </div>
        <Bar share={done / itemCount} tone={itemsSolved === itemCount ? 'good' : 'info'} />
      </div>
    </li>
  );
}
