import { Search } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import './fields.css';

interface Labelled {
  label: string;
  description?: ReactNode;
  /** Where a column's heading or an icon already says what the field is. */
  hideLabel?: boolean;
}

function Frame({ label, description, hideLabel, children }: Labelled & { children: ReactNode }) {
  return (
    <>
      <Aria.Label className={hideLabel ? 'visually-hidden' : 'field-label'}>{label}</Aria.Label>
      {children}
      {description && (
        <Aria.Text slot="description" className="field-note">
          {description}
        </Aria.Text>
      )}
      <Aria.FieldError className="field-error" />
    </>
  );
}

type TextProps = Labelled &
  Omit<Aria.TextFieldProps, 'children'> & {
    placeholder?: string;
    dir?: 'ltr' | 'auto';
    /** Makes it a box of several lines. */
    rows?: number;
  };

export function TextField({ label, description, hideLabel, placeholder, dir, rows, ...props }: TextProps): ReactNode {
  const input = { className: 'input', placeholder, dir: dir ?? (props.type ? 'ltr' : undefined) };
  return (
    <Aria.TextField {...props} className="field">
      <Frame {...{ label, description, hideLabel }}>
        {rows ? <Aria.TextArea {...input} rows={rows} /> : <Aria.Input {...input} />}
      </Frame>
    </Aria.TextField>
  );
}

type NumberProps = Labelled &
  Omit<Aria.NumberFieldProps, 'children' | 'value' | 'onChange'> & {
    /** Null while the field is empty. */
    value: number | null;
    onChange: (value: number | null) => void;
    placeholder?: string;
  };

export function NumberField({ label, description, hideLabel, placeholder, ...props }: NumberProps): ReactNode {
  return (
    <Aria.NumberField
      isWheelDisabled
      {...props}
      value={props.value ?? NaN}
      onChange={(value) => props.onChange(Number.isNaN(value) ? null : value)}
      className="field"
    >
      <Frame {...{ label, description, hideLabel }}>
        <Aria.Input className="input" placeholder={placeholder} />
      </Frame>
    </Aria.NumberField>
  );
}

/** Keeps every digit, where `NumberField` rounds to three places. */
export function ExactField(props: NumberProps): ReactNode {
  return <NumberField formatOptions={{ maximumSignificantDigits: 15, useGrouping: false }} {...props} />;
}

/** A share from 0 to 1, typed as a percentage. */
export function PercentField(props: NumberProps): ReactNode {
  const formatOptions = { style: 'percent', maximumFractionDigits: 2 } as const;
  return <NumberField minValue={0} maxValue={1} step={0.0001} formatOptions={formatOptions} {...props} />;
}

interface SelectProps<Value extends string> extends Labelled {
  name?: string;
  value: Value;
  onChange: (value: Value) => void;
  options: readonly { value: Value; label: string }[];
}

/** The browser's own list, which phones show best. */
export function Select<Value extends string>(props: SelectProps<Value>): ReactNode {
  const { label, description, hideLabel, options, onChange, ...select } = props;
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : 'field-label'}>
        {label}
      </label>
      <select
        {...select}
        id={id}
        className="input"
        aria-describedby={description ? `${id}-note` : undefined}
        onChange={(event) => onChange(event.target.value as Value)}
      >
        {options.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      {description && (
        <span id={`${id}-note`} className="field-note">
          {description}
        </span>
      )}
    </div>
  );
}

interface CheckboxProps {
  name?: string;
  value: boolean;
  onChange: (value: boolean) => void;
  children: ReactNode;
}

export function Checkbox({ name, value, onChange, children }: CheckboxProps): ReactNode {
  return (
    <label className="checkbox">
      <input type="checkbox" name={name} checked={value} onChange={(event) => onChange(event.target.checked)} />
      <span>{children}</span>
    </label>
  );
}

interface SearchProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

export function SearchField({ label, value, onChange }: SearchProps): ReactNode {
  return (
    <Aria.SearchField aria-label={label} value={value} onChange={onChange} className="search">
      <Search />
      <Aria.Input className="input" placeholder={label} />
    </Aria.SearchField>
  );
}
