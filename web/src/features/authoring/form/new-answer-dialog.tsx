import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { useFields } from '../../../lib/use-fields.js';
import { FormDialog, type Closable } from '../../../ui/dialog.js';
import { Select, TextField } from '../../../ui/fields.js';
import type { PreviewedVariant } from '../preview/use-preview.js';
import type { withAnswer } from './outline.js';

interface Props extends Closable {
  results: PreviewedVariant['results'];
  onAdd: (answer: Parameters<typeof withAnswer>[1]) => void;
}

export function NewAnswerDialog({ results, onAdd, onClose }: Props): ReactNode {
  const t = useTranslations('authoring.form');
  const { values, bind, update } = useFields({ value: '', unit: '', label: '' });
  const resultOf = (value: string) => results.find(({ name }) => name === value);
  const result = resultOf(values.value);

  function add() {
    const { value, unit, label } = values;
    onAdd({ value, unit: unit.trim() || undefined, kind: result?.kind, label: label.trim() || undefined });
    return Promise.resolve();
  }
  return (
    <FormDialog title={t('ask')} submitLabel={t('askSubmit')} action={add} onClose={onClose}>
      <Select
        label={t('result')}
        value={result?.name ?? ''}
        onChange={(value) => update({ value, unit: resultOf(value)?.unit ?? '' })}
        options={[{ value: '', label: t('ownFormula') }, ...results.map(({ name }) => ({ value: name, label: name }))]}
      />
      <TextField label={t('formula')} description={t('formulaNote')} dir="ltr" isRequired {...bind('value')} />
      <div className="columns">
        <TextField label={t('label')} dir="auto" {...bind('label')} />
        <TextField label={t('unit')} dir="ltr" {...bind('unit')} />
      </div>
    </FormDialog>
  );
}
