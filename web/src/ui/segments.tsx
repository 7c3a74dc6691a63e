import type { ReactNode } from 'react';
import { Radio, RadioGroup, type RadioGroupProps } from 'react-aria-components';
import './fields.css';

interface Props<Value extends string> extends Omit<RadioGroupProps, 'value' | 'onChange' | 'children'> {
  value: Value | null;
  onChange: (value: Value) => void;
  options: readonly { value: Value; label: ReactNode }[];
}

/** One choice among a few, all in view. */
export function Segments<Value extends string>({ options, onChange, ...props }: Props<Value>): ReactNode {
  return (
    <RadioGroup {...props} orientation="horizontal" className="segments" onChange={(value) => onChange(value as Value)}>
      {options.map(({ value, label }) => (
        <Radio key={value} value={value} className="segment">
          {label}
        </Radio>
      ))}
    </RadioGroup>
  );
}
