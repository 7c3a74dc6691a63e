import { PenLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { client } from '../../api/client.js';
import type { Schema } from '../../api/types.js';
import { useFields } from '../../lib/use-fields.js';
import { Button } from '../../ui/button.js';
import { FormDialog, type Closable } from '../../ui/dialog.js';
import { NumberField, TextField } from '../../ui/fields.js';
import { Notice } from '../../ui/notice.js';
import { useDialog } from '../../ui/use-dialog.js';
import { useAssignment } from '../assignments/use-assignment.js';

interface Props extends Pick<Schema<'StudentWork'>, 'userId' | 'override' | 'points' | 'maxPoints'> {
  /** Without it, the whole assignment. */
  itemId?: string;
  label: string;
}

export function OverrideButton(props: Props): ReactNode {
  const dialog = useDialog();
  return (
    <>
      <Button icon={PenLine} onPress={() => dialog.open((close) => <OverrideDialog {...props} onClose={close} />)}>
        {props.label}
      </Button>
      {dialog.element}
    </>
  );
}

function OverrideDialog({ userId, itemId, override, points, maxPoints, label, onClose }: Props & Closable) {
  const t = useTranslations();
  const { id } = useAssignment();
  const { values, bind } = useFields({ points: override?.points ?? points, reason: '' });
  const save = () =>
    client.PUT('/api/v1/assignments/{id}/students/{userId}/override', {
      params: { path: { id, userId } },
      body: { ...values, itemId },
    });
  return (
    <FormDialog title={label} submitLabel={t('common.save')} action={save} onClose={onClose}>
      <NumberField
        label={t('assignments.points')}
        description={t('grades.overrideNote', { most: maxPoints })}
        minValue={0}
        {...bind('points')}
      />
      <TextField label={t('grades.reason')} isRequired {...bind('reason')} />
    </FormDialog>
  );
}

export function OverrideNotice({ override }: Pick<Props, 'override'>): ReactNode {
  const t = useTranslations('grades');
  if (!override) return null;
  return (
    <Notice icon={PenLine} title={t('overriddenTo', { count: override.points })}>
      <bdi>{override.reason}</bdi>
    </Notice>
  );
}
