import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Schema } from '../../api/types.js';
import { Segments } from '../../ui/segments.js';
import * as text from './answer-text.js';
import { unitText } from './unit-text.js';
import { useOptionText } from './use-option-text.js';

export type Answer = Schema<'AnswerField'>;

export interface InputProps {
  answer: Answer;
  value: string;
  onChange: (value: string) => void;
  isReadOnly: boolean;
  isInvalid: boolean;
  labelId: string;
  noteId: string;
}

/** The server's limit for a preview. */
const LONGEST = 1000;
const AXES = ['x', 'y', 'z'];

function TextInput({
  answer,
  value,
  onChange,
  isReadOnly,
  isInvalid,
  labelId,
  noteId,
  axis,
}: InputProps & { axis?: string }): ReactNode {
  const unit = answer.kind !== 'symbolic' && answer.unit;
  return (
    <div className="answer-box" dir="ltr">
      {axis && (
        <span id={`${labelId}-${axis}`} className="answer-affix">
          {axis}
        </span>
      )}
      <input
        className="input"
        value={value}
        onChange={(event) => onChange(event.target.value)}
        readOnly={isReadOnly}
        maxLength={LONGEST}
        aria-labelledby={axis ? `${labelId} ${labelId}-${axis}` : labelId}
        aria-describedby={unit ? `${labelId}-unit${axis ?? ''} ${noteId}` : noteId}
        aria-invalid={isInvalid}
        autoComplete="off"
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
      />
      {unit && (
        <span id={`${labelId}-unit${axis ?? ''}`} className="answer-affix">
          {unitText(unit)}
        </span>
      )}
    </div>
  );
}

function MemberForceInput(props: InputProps): ReactNode {
  const t = useTranslations('problem');
  // The switch keeps its place while the box is empty, when the text cannot hold it.
  const [lastSense, setLastSense] = useState<text.Sense | null>(null);
  const typed = text.splitForce(props.value);
  const sense = typed.sense ?? (typed.size.trim() ? null : lastSense);

  function change(size: string, newSense: text.Sense | null) {
    setLastSense(newSense);
    props.onChange(text.splitForce(size).sense ? size : text.joinForce(size, newSense));
  }
  return (
    <div className="row">
      <TextInput {...props} value={typed.size} onChange={(size) => change(size, sense)} />
      <Segments
        aria-label={t('sense')}
        isReadOnly={props.isReadOnly}
        value={sense}
        onChange={(chosen) => change(typed.size, chosen)}
        options={[
          { value: 'T', label: t('tension') },
          { value: 'C', label: t('compression') },
        ]}
      />
    </div>
  );
}

function VectorInput(props: InputProps): ReactNode {
  const count = props.answer.components;
  const components = count ? text.splitComponents(props.value, count) : undefined;
  if (!components) return <TextInput {...props} />;
  return (
    <div className="row" dir="ltr">
      {components.map((component, index) => (
        <TextInput
          {...props}
          key={index}
          axis={AXES[index]}
          value={component}
          onChange={(value) => props.onChange(text.joinComponents(components.with(index, value)))}
        />
      ))}
    </div>
  );
}

function ChoiceInput({ answer, value, onChange, isReadOnly, labelId, noteId }: InputProps): ReactNode {
  const textOf = useOptionText();
  return (
    <Segments
      aria-labelledby={labelId}
      aria-describedby={noteId}
      isReadOnly={isReadOnly}
      value={value || null}
      onChange={onChange}
      options={(answer.options ?? []).map((option) => ({ value: option, label: <bdi>{textOf(answer, option)}</bdi> }))}
    />
  );
}

function SetInput({ answer: { options = [] }, value, onChange, isReadOnly }: InputProps): ReactNode {
  const t = useTranslations('problem');
  const chosen = text.splitSet(value);
  return (
    <div className="segments">
      {[...options, text.NONE].map((name) => (
        <label key={name} className="answer-tick">
          <input
            type="checkbox"
            checked={chosen.includes(name)}
            disabled={isReadOnly}
            onChange={() => onChange(text.toggleInSet(value, name, options))}
          />
          {name === text.NONE ? t('none') : name}
        </label>
      ))}
    </div>
  );
}

export const INPUTS: Record<Answer['kind'], (props: InputProps) => ReactNode> = {
  number: TextInput,
  angle: TextInput,
  symbolic: TextInput,
  memberForce: MemberForceInput,
  vector: VectorInput,
  choice: ChoiceInput,
  set: SetInput,
};
