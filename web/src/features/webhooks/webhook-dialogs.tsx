import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Schema } from '../../api/types.js';
import { useFields } from '../../lib/use-fields.js';
import { CopyField } from '../../ui/copy-field.js';
import { Dialog, FormDialog, type Closable } from '../../ui/dialog.js';
import { Checkbox, TextField } from '../../ui/fields.js';
import { Notice } from '../../ui/notice.js';

type Settings = Pick<Schema<'Webhook'>, 'url' | 'events'>;

/** With each one's key in the catalogue, where a dot would mean nesting. */
const EVENTS = [
  ['submission.graded', 'submission'],
  ['grade.changed', 'grade'],
  ['assignment.closed', 'closed'],
] as const;

interface Props<Result> extends Closable {
  title: string;
  initial?: Settings;
  save: (settings: Settings) => Promise<Result>;
  onDone?: (result: Result) => void;
}

export function WebhookDialog<Result>({ initial, save, ...dialog }: Props<Result>): ReactNode {
  const t = useTranslations();
  const { values, bind, update } = useFields<Settings>({
    url: initial?.url ?? '',
    events: initial?.events ?? EVENTS.map(([event]) => event),
  });
  const { events } = values;
  return (
    <FormDialog {...dialog} submitLabel={t('common.save')} isDisabled={events.length === 0} action={() => save(values)}>
      <TextField label={t('webhooks.url')} type="url" isRequired placeholder="https://" {...bind('url')} />
      <div className="stack tight" role="group" aria-label={t('webhooks.events')}>
        {EVENTS.map(([event, key]) => (
          <Checkbox
            key={event}
            value={events.includes(event)}
            onChange={(isOn) =>
              update({ events: isOn ? [...events, event] : events.filter((other) => other !== event) })
            }
          >
            <code>{event}</code> <span className="muted">{t(`webhooks.eventNotes.${key}`)}</span>
          </Checkbox>
        ))}
      </div>
    </FormDialog>
  );
}

export function SecretDialog({ secret, onClose }: Closable & { secret: string }): ReactNode {
  const t = useTranslations();
  return (
    <Dialog title={t('webhooks.secret')} onClose={onClose}>
      <Notice tone="warn" role="alert">
        {t('common.shownOnce')}
      </Notice>
      <CopyField label={t('webhooks.secret')} value={secret} />
      <p className="muted small">{t('webhooks.secretText')}</p>
    </Dialog>
  );
}
