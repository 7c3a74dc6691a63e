import { Copy } from 'lucide-react';
import { useId, useRef, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Button } from './button.js';
import './fields.css';
import { notify } from './toasts.js';

/** A value to be pasted elsewhere. */
export function CopyField({ label, value }: { label: string; value: string }): ReactNode {
  const t = useTranslations('common');
  const id = useId();
  const input = useRef<HTMLInputElement>(null);

  async function copy() {
    try {
      await navigator.clipboard.writeText(value);
      notify(t('copied'));
    } catch {
      // A frame, or a page served over plain HTTP, has no clipboard.
      input.current?.select();
      notify(t('copyByHand'), 'bad');
    }
  }

  return (
    <div className="field">
      <label htmlFor={id} className="field-label">
        {label}
      </label>
      <div className="row">
        <input
          id={id}
          ref={input}
          className="input grow"
          dir="ltr"
          readOnly
          value={value}
          onFocus={({ target }) => target.select()}
        />
        <Button variant="quiet" icon={Copy} aria-label={t('copy', { what: label })} onPress={() => void copy()} />
      </div>
    </div>
  );
}
