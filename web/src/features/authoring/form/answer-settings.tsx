import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Button } from '../../../ui/button.js';
import { ExactField, PercentField, Select } from '../../../ui/fields.js';
import { useDialog } from '../../../ui/use-dialog.js';
import { Markup } from '../../problem/markup.js';
import type { PreviewedVariant } from '../preview/use-preview.js';
import { setAt } from '../source/yaml-edits.js';
import { NewAnswerDialog } from './new-answer-dialog.js';
import {
  TOLERANCE_KINDS,
  toleranceOf,
  USUAL_TOLERANCES,
  withAnswer,
  withoutAnswer,
  type Entry,
  type Outline,
} from './outline.js';

interface Props {
  source: string;
  onChange: (source: string) => void;
  answers: Outline['answers'];
  variant?: PreviewedVariant;
}

const WITHOUT_TOLERANCE = ['choice', 'set', 'symbolic'];

export function AnswerSettings({ source, onChange, answers, variant }: Props): ReactNode {
  const t = useTranslations('authoring.form');
  const dialog = useDialog();
  const add = (close: () => void) => (
    <NewAnswerDialog
      results={variant?.results ?? []}
      onAdd={(answer) => onChange(withAnswer(source, answer))}
      onClose={close}
    />
  );
  return (
    <section className="stack">
      <div className="row apart">
        <h2>{t('answers')}</h2>
        <Button compact icon={Plus} onPress={() => dialog.open(add)}>
          {t('ask')}
        </Button>
      </div>
      {answers.map(([name, entry]) => {
        const shown = variant?.answers.find((answer) => answer.name === name);
        const set = (key: string, value: unknown) => onChange(setAt(source, ['answers', name, key], value));
        return (
          <fieldset key={name} className="setting">
            <legend>{shown ? <Markup inline html={shown.labelHtml} /> : <code>{name}</code>}</legend>
            <div className="setting-fields">
              {/* An answer of the form `{ when, then }` keeps its keys a level down. */}
              {'value' in entry && !WITHOUT_TOLERANCE.includes(shown?.kind ?? '') && (
                <Tolerance entry={entry} onChange={(value) => set('tolerance', value)} />
              )}
              {'value' in entry && (
                <ExactField
                  label={t('points')}
                  minValue={0}
                  value={Number(entry.points ?? 1)}
                  onChange={(points) => set('points', points ?? 1)}
                />
              )}
              <Button
                variant="quiet"
                icon={Trash2}
                aria-label={t('stopAsking', { name })}
                isDisabled={answers.length === 1}
                onPress={() => onChange(withoutAnswer(source, name))}
              />
            </div>
          </fieldset>
        );
      })}
      {dialog.element}
    </section>
  );
}

function Tolerance({ entry, onChange }: { entry: Entry; onChange: (tolerance: Entry) => void }) {
  const t = useTranslations('authoring.form');
  const { kind, size, all } = toleranceOf(entry);
  const Field = kind === 'relative' ? PercentField : ExactField;
  return (
    <>
      <Select
        label={t('toleranceKind')}
        value={kind}
        onChange={(chosen) => onChange({ [chosen]: USUAL_TOLERANCES[chosen] })}
        options={TOLERANCE_KINDS.map((value) => ({ value, label: t(`tolerances.${value}`) }))}
      />
      <Field
        key={kind}
        label={t('tolerance')}
        value={size}
        onChange={(value) => value !== null && onChange({ ...all, [kind]: value })}
      />
    </>
  );
}
