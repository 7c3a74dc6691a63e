import { useState } from 'react';

export interface Binding<Value> {
  name: string;
  value: Value;
  onChange: (value: Value) => void;
}

export interface Fields<Values> {
  values: Values;
  update: (changes: Partial<Values>) => void;
  /** The props that tie an input to one value. The name also places the server's complaints about it. */
  bind: <Name extends keyof Values & string>(name: Name) => Binding<Values[Name]>;
}

export function useFields<Values extends object>(initial: Values): Fields<Values> {
  const [values, setValues] = useState(initial);
  return {
    values,
    update: (changes) => setValues((old) => ({ ...old, ...changes })),
    bind: (name) => ({
      name,
      value: values[name],
      onChange: (value) => setValues((old) => ({ ...old, [name]: value })),
    }),
  };
}
