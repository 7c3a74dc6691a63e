import type { Formula } from '../../expressions/formula.js';
import type { ValueType } from '../../expressions/types.js';
import type { Text } from '../../messages/message.js';
import type { Unit } from '../../quantities/unit.js';

/** A number in the parameter's own unit, or a word. */
export type ParameterValue = number | string;
export type ParameterValues = Readonly<Record<string, ParameterValue>>;

interface Named {
  readonly name: string;
  readonly type: ValueType;
  readonly unit?: Unit;
  /** How many working units make one of `unit`. */
  readonly unitSize: number;
  readonly shownAs?: Readonly<Record<string, Text>>;
}

/** Drawn from a grid or a list. A constant has one value. */
export interface DrawnParameter extends Named {
  readonly kind: 'drawn';
  readonly count: number;
  valueAt(index: number): ParameterValue;
  /** Its least and greatest values, if it is a number. */
  readonly range?: readonly [number, number];
  /** Its steps do not land on the `to` that the author wrote. */
  readonly stopsShort?: boolean;
}

export interface DerivedParameter extends Named {
  readonly kind: 'derived';
  readonly formula: Formula;
  /** Whether a text shows it, so that it is among the student's data. */
  readonly isShown: boolean;
  /** The significant figures to which it is rounded, so that the value used is the value shown. */
  readonly figures?: number;
}

export type Parameter = DrawnParameter | DerivedParameter;
