import { Hourglass } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Navigate } from 'react-router';
import { useTranslations } from 'use-intl';
import { api, byId } from '../../api/client.js';
import { whileUnanswered } from '../../api/query-client.js';
import type { Schema } from '../../api/types.js';
import { useParam } from '../../lib/use-param.js';
import { Boundary } from '../../ui/boundary.js';
import { Button } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Page } from '../../ui/page.js';
import { Attempts } from '../problem/attempts.js';
import { Solution } from '../problem/solution.js';
import { Hints, Statement } from '../problem/statement.js';
import { useSubmissions } from '../problem/use-submissions.js';
import { AnswerForm } from './answer-form.js';
import { ItemSteps } from './item-steps.js';
import { UnsentElsewhere } from './submitting/unsent-notices.js';
import { Timer } from './timer.js';
import { TrialNotice } from './trial-notice.js';
import { showsProblems, useSitting, type Sitting } from './use-sitting.js';
import './work.css';

export function ProblemPage(): ReactNode {
  const t = useTranslations('work');
  const sitting = useSitting();
  const itemId = useParam('itemId');
  const index = sitting.items.findIndex(({ id }) => id === itemId);
  if (index < 0 || !showsProblems(sitting)) return <Navigate replace to={sitting.path} />;
  return (
    <Page
      title={sitting.items[index]?.title ?? t('problem', { number: index + 1 })}
      back={{ to: sitting.path, label: sitting.title }}
      actions={
        <>
          <Timer sitting={sitting} />
          <ItemSteps sitting={sitting} />
        </>
      }
    >
      <TrialNotice sitting={sitting} />
      <UnsentElsewhere sitting={sitting} />
      <Boundary>
        <OwnVariant sitting={sitting} itemId={itemId} />
      </Boundary>
    </Page>
  );
}

function OwnVariant({ sitting, itemId }: { sitting: Sitting; itemId: string }) {
  const t = useTranslations('work');
  const { data } = api.useSuspenseQuery('get', '/api/v1/items/{id}/variant', byId(itemId), {
    refetchInterval: ({ state }) => (state.data && 'status' in state.data ? 1000 : whileUnanswered({ state })),
  });
  if ('id' in data) return <Workspace key={data.id} sitting={sitting} variant={data} />;
  return (
    <Card>
      <div role="status">
        <EmptyState icon={Hourglass} title={t('preparing')} text={t('preparingText')} />
      </div>
    </Card>
  );
}

function Workspace({ sitting, variant }: { sitting: Sitting; variant: Schema<'Variant'> }) {
  const t = useTranslations('problem');
  const submissions = useSubmissions(variant.id);
  return (
    <div className="workspace">
      <Card>
        <Statement {...variant} />
        <Hints hintsHtml={variant.hintsHtml} />
      </Card>
      <div className="stack">
        <AnswerForm sitting={sitting} variant={variant} latest={submissions.at(-1)} />
        {submissions.length > 0 && (
          <Card title={t('history')} flush>
            <Attempts answers={variant.answers} submissions={submissions} />
          </Card>
        )}
      </div>
      {variant.showsSolution && <SolutionCard variantId={variant.id} />}
    </div>
  );
}

/** Folded at first, for the student who would rather try once more. */
function SolutionCard({ variantId }: { variantId: string }) {
  const t = useTranslations('problem');
  const [isOpen, setOpen] = useState(false);
  const toggle = (
    <Button compact aria-expanded={isOpen} onPress={() => setOpen(!isOpen)}>
      {t(isOpen ? 'hideSolution' : 'showSolution')}
    </Button>
  );
  return (
    <Card title={t('solution')} description={t('solutionText')} actions={toggle}>
      {isOpen && (
        <Boundary>
          <Solution variantId={variantId} />
        </Boundary>
      )}
    </Card>
  );
}
