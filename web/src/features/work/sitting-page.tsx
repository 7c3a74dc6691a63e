import { ArrowRight, Lock, Play, Timer as TimerIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useTranslations } from 'use-intl';
import { byId, client } from '../../api/client.js';
import { ActionButton } from '../../ui/action-button.js';
import { LinkButton } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Notice } from '../../ui/notice.js';
import { Page } from '../../ui/page.js';
import { Bar } from '../../ui/progress.js';
import { ItemDot, itemStateOf } from './item-steps.js';
import { RuleFacts } from './rule-facts.js';
import { ModeLabel, Moment, Points, Standing } from './sitting-labels.js';
import { UnsentElsewhere } from './submitting/unsent-notices.js';
import { Timer } from './timer.js';
import { TrialNotice } from './trial-notice.js';
import { showsProblems, useSitting, type Sitting } from './use-sitting.js';
import './work.css';

/** One assignment, as its student sees it. */
export function SittingPage(): ReactNode {
  const t = useTranslations('work');
  const sitting = useSitting();
  const { phase, items, points, maxPoints } = sitting;
  const next = items.find(
    ({ isSolved, attemptsUsed, attemptsLeft }) => attemptsLeft !== 0 && !(isSolved ?? attemptsUsed > 0),
  );
  return (
    <Page
      title={sitting.title}
      back={sitting.isTrial ? undefined : { to: `/courses/${sitting.courseId}/work`, label: t('title') }}
      subtitle={
        <>
          <ModeLabel mode={sitting.mode} />
          <Moment sitting={sitting} />
          <Standing sitting={sitting} />
        </>
      }
      actions={
        <>
          <Timer sitting={sitting} />
          {next && (phase === 'open' || phase === 'late') && (
            <LinkButton variant="primary" icon={ArrowRight} to={next.id}>
              {t(sitting.itemsAttempted > 0 ? 'continue' : 'begin')}
            </LinkButton>
          )}
        </>
      }
    >
      <TrialNotice sitting={sitting} />
      <UnsentElsewhere sitting={sitting} />
      <div className="with-aside">
        <Card flush>{showsProblems(sitting) ? <ItemList sitting={sitting} /> : <Gate sitting={sitting} />}</Card>
        <div className="stack">
          <Card>
            <div className="stack tight">
              <h2>
                <Points {...sitting} />
              </h2>
              {points === null ? (
                <Notice>{t('withheld')}</Notice>
              ) : (
                <Bar share={points / (maxPoints || 1)} tone="good" />
              )}
            </div>
            <RuleFacts rules={sitting} />
          </Card>
        </div>
      </div>
    </Page>
  );
}

function ItemList({ sitting }: { sitting: Sitting }) {
  const t = useTranslations('work');
  return (
    <ol className="rows">
      {sitting.items.map((item, index) => (
        <li key={item.id} className="item-row">
          <ItemDot item={item} number={index + 1} />
          <div className="row apart grow">
            <div className="grow">
              <Link to={item.id} className="cover">
                <bdi>{item.title ?? t('problem', { number: index + 1 })}</bdi>
              </Link>
              <div className="muted small">{t(`itemStates.${itemStateOf(item)}`, { count: item.attemptsUsed })}</div>
            </div>
            <span className="small">
              <Points {...item} />
            </span>
          </div>
        </li>
      ))}
    </ol>
  );
}

/** What stands before the problems while they may not be read. */
function Gate({ sitting: { id, phase, timeLimitMinutes, itemCount } }: { sitting: Sitting }) {
  const t = useTranslations('work');
  if (phase === 'upcoming') return <EmptyState icon={Lock} title={t('notOpen')} text={t('notOpenText')} />;
  if (phase === 'closed') return <EmptyState icon={Lock} title={t('missed')} text={t('missedText')} />;
  return (
    <EmptyState
      icon={TimerIcon}
      title={t('timed', { problems: itemCount, minutes: timeLimitMinutes ?? 0 })}
      text={t('timedText')}
    >
      <ActionButton
        variant="primary"
        icon={Play}
        action={() => client.POST('/api/v1/assignments/{id}/start', byId(id))}
      >
        {t('start')}
      </ActionButton>
    </EmptyState>
  );
}
