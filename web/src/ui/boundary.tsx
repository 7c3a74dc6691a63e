import { QueryErrorResetBoundary } from '@tanstack/react-query';
import { CloudAlert, RotateCw } from 'lucide-react';
import { Component, Suspense, useEffect, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { ApiError, isTransient } from '../api/api-error.js';
import { client, patience } from '../api/client.js';
import { RECOVERY_MS } from '../api/query-client.js';
import { useErrorText } from '../i18n/use-error-text.js';
import { useStore } from '../lib/store.js';
import { session } from '../session/session.js';
import { Button } from './button.js';
import { EmptyState } from './empty-state.js';

/** Stands in for its children while they load, and if they fail. It tries again by itself after a new sign-in or an outage. */
export function Boundary({ children }: { children: ReactNode }): ReactNode {
  const { token } = useStore(session);
  return (
    <QueryErrorResetBoundary>
      {({ reset }) => (
        <Catch retryKey={token} onRetry={reset}>
          <Suspense fallback={<Loading />}>{children}</Suspense>
        </Catch>
      )}
    </QueryErrorResetBoundary>
  );
}

export function Loading(): ReactNode {
  const t = useTranslations('common');
  return (
    <div className="skeleton" role="status">
      <span className="visually-hidden">{t('loading')}</span>
      <i />
      <i />
      <i />
    </div>
  );
}

/** Asks in the background, so that the message stays still until the server is back. */
function useRecovery(isWaiting: boolean, retry: () => void) {
  useEffect(() => {
    if (!isWaiting) return;
    const ask = () => client.GET('/api/v1/me', { signal: patience() }).then(retry, () => undefined);
    const timer = setInterval(() => void ask(), RECOVERY_MS);
    return () => clearInterval(timer);
  }, [isWaiting, retry]);
}

function Failure({ error, retry }: { error: unknown; retry: () => void }) {
  const t = useTranslations('errors');
  const errorText = useErrorText();
  const isWaiting = isTransient(error);
  useRecovery(isWaiting, retry);
  // Anything but a refusal may be a script that an upgrade has replaced, which only a reload mends.
  const tryAgain = error instanceof ApiError ? retry : () => location.reload();
  return (
    <div role="alert">
      <EmptyState icon={CloudAlert} title={t('notLoaded')} text={isWaiting ? t('recovering') : errorText(error)}>
        <Button icon={RotateCw} onPress={tryAgain}>
          {t('retry')}
        </Button>
      </EmptyState>
    </div>
  );
}

interface CatchProps {
  retryKey: unknown;
  onRetry: () => void;
  children: ReactNode;
}

class Catch extends Component<CatchProps, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown) {
    return { error };
  }

  override componentDidUpdate({ retryKey }: CatchProps) {
    if (this.state.error && retryKey !== this.props.retryKey) this.retry();
  }

  override render() {
    return this.state.error ? <Failure error={this.state.error} retry={this.retry} /> : this.props.children;
  }

  private readonly retry = () => {
    this.props.onRetry();
    this.setState({ error: undefined });
  };
}
