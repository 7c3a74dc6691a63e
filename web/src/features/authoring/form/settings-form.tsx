import { useMemo, useState, type ReactNode } from 'react';
import { useLocale, useTranslations } from 'use-intl';
import { languageOf } from '../../../i18n/languages.js';
import { ExactField, TextField } from '../../../ui/fields.js';
import { Notice } from '../../../ui/notice.js';
import type { PreviewedVariant } from '../preview/use-preview.js';
import { setAt, type Path } from '../source/yaml-edits.js';
import { AnswerSettings } from './answer-settings.js';
import { isEntry, outlineOf, readList, type Entry } from './outline.js';

interface Props {
  source: string;
  onChange: (source: string) => void;
  variant?: PreviewedVariant;
}

type Setter = (path: Path, value: unknown) => void;

/** The commonest changes to a problem, each made as an edit to its text. */
export function SettingsForm({ source, onChange, variant }: Props): ReactNode {
  const t = useTranslations('authoring.form');
  const outline = useMemo(() => outlineOf(source), [source]);
  if (!outline) return <Notice tone="warn">{t('unreadable')}</Notice>;
  const set: Setter = (path, value) => onChange(setAt(source, path, value));
  return (
    <div className="stack loose">
      <Wording name="title" label={t('title')} text={outline.head.title} set={set} />
      <Wording name="statement" label={t('statement')} text={outline.head.statement} set={set} />
      <section className="stack">
        <h2>{t('parameters')}</h2>
        {outline.parameters.map(([name, entry]) => (
          <Parameter
            key={name}
            name={name}
            entry={entry}
            set={(path, value) => set(['parameters', name, ...path], value)}
          />
        ))}
      </section>
      <AnswerSettings {...{ source, onChange, variant }} answers={outline.answers} />
    </div>
  );
}

/** Of a text given by language, it edits the reader's, or else the first. */
function Wording({ name, label, text, set }: { name: string; label: string; text: unknown; set: Setter }) {
  const own = languageOf(useLocale());
  const language = isEntry(text) ? (own in text ? own : Object.keys(text)[0]) : undefined;
  const shown = language && isEntry(text) ? text[language] : text;
  if (typeof shown !== 'string') return null;
  return (
    <TextField
      label={label}
      rows={name === 'statement' ? 4 : undefined}
      dir="auto"
      value={shown}
      onChange={(value) => set(language ? [name, language] : [name], value)}
    />
  );
}

function Parameter({ name, entry, set }: { name: string; entry: Entry; set: Setter }) {
  const t = useTranslations('authoring.form');
  const numbers = (['from', 'to', 'step', 'fixed'] as const).filter((key) => typeof entry[key] === 'number');
  return (
    <fieldset className="setting">
      <legend>
        <code>{name}</code> {typeof entry.unit === 'string' && <bdi className="muted small">{entry.unit}</bdi>}
      </legend>
      <div className="setting-fields">
        {numbers.map((key) => (
          <ExactField
            key={key}
            label={t(key)}
            value={Number(entry[key])}
            onChange={(value) => value !== null && set([key], value)}
          />
        ))}
        {Array.isArray(entry.oneOf) && <ListField list={entry.oneOf} onChange={(list) => set(['oneOf'], list)} />}
      </div>
    </fieldset>
  );
}

/** While it has the focus it shows what was typed, or each comma would vanish before the next value came. */
function ListField({ list, onChange }: { list: unknown[]; onChange: (list: unknown[]) => void }) {
  const t = useTranslations('authoring.form');
  const [typed, setTyped] = useState<string>();
  function change(text: string) {
    setTyped(text);
    onChange(readList(text));
  }
  return (
    <TextField
      label={t('oneOf')}
      dir="ltr"
      value={typed ?? list.join(', ')}
      onChange={change}
      onBlur={() => setTyped(undefined)}
    />
  );
}
