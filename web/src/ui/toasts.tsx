import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { useAction } from '../api/use-action.js';
import { useErrorText } from '../i18n/use-error-text.js';
import { createStore, useStore } from '../lib/store.js';
import { Button } from './button.js';
import { Notice } from './notice.js';
import './overlays.css';

const toast = createStore<{ text: string; tone: 'good' | 'bad' } | null>(null);
const GOOD_NEWS_MS = 6000;

/** Good news fades. Bad news stays until it is dismissed or replaced. */
export function notify(text: string, tone: 'good' | 'bad' = 'good'): void {
  const shown = { text, tone };
  toast.set(shown);
  if (tone === 'good') setTimeout(() => toast.get() === shown && toast.set(null), GOOD_NEWS_MS);
}

/** Long enough for a dialog that has closed to give the focus back by itself. */
const SETTLE_MS = 200;

/** A button such as Publish goes away once it has worked, and would leave a keyboard nowhere. */
function rescueFocus() {
  if (document.activeElement === document.body) document.querySelector('h1')?.focus({ preventScroll: true });
}

interface ToastedAction {
  run: (action: () => Promise<unknown>, done?: string) => void;
  isPending: boolean;
}

/** Runs changes that have no form in which to show their outcome. */
export function useToastedAction(): ToastedAction {
  const errorText = useErrorText();
  const { mutateAsync, isPending } = useAction((action: () => Promise<unknown>) => action());
  return {
    isPending,
    run: (action, done) =>
      void mutateAsync(action).then(
        () => {
          if (done) notify(done);
          setTimeout(rescueFocus, SETTLE_MS);
        },
        (error) => notify(errorText(error), 'bad'),
      ),
  };
}

export function Toasts(): ReactNode {
  const t = useTranslations('common');
  const shown = useStore(toast);
  return (
    <div className="toasts" role="status" data-react-aria-top-layer>
      {shown && (
        <Notice
          tone={shown.tone}
          action={<Button variant="quiet" icon={X} aria-label={t('close')} onPress={() => toast.set(null)} />}
        >
          {shown.text}
        </Notice>
      )}
    </div>
  );
}
