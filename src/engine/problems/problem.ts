import type { Formula } from '../expressions/formula.js';
import type { Model } from '../mechanics/model.js';
import type { AnySolution } from '../mechanics/models.js';
import type { Template } from '../mechanics/template.js';
import type { Scope } from '../expressions/scope.js';
import type { Environment } from '../expressions/infer.js';
import type { Text } from '../messages/message.js';
import type { Path } from '../messages/refusal.js';
import type { Unit } from '../quantities/unit.js';
import type { WorkingUnits } from '../quantities/working-units.js';
import type { FigureTree } from './figure-schema.js';
import type { Parameter } from './parameters/parameter.js';
import type { Locator } from './problem-error.js';
import type { ANSWER_KINDS, Example, Tolerance } from './schema.js';

export type { Example, Tolerance };

/** A loaded problem file. It never changes, so it can be kept and shared. */
export interface Problem {
  readonly source: string;
  readonly title: Text;
  readonly topic?: string;
  readonly tags: readonly string[];
  readonly difficulty?: number;
  readonly units: WorkingUnits;
  /** Each after those that it is derived from. */
  readonly parameters: ReadonlyMap<string, Parameter>;
  /** The conditions on parameters alone. */
  readonly conditions: readonly Condition[];
  readonly examples: readonly Example[];
  readonly locate: Locator;
  /** How many numbers a typical variant's model has. */
  readonly size: number;
  /** How many times slower its model is to solve than others of its size. */
  readonly effort: number;
  /** The form that every variant has, unless words, `when` or a preset make them differ. */
  readonly onlyForm?: Form;
  /** The form for these parameters, in working units. */
  formFor(parameters: Scope): Form;
  /** Whether these parameters give that form. It compiles no other. */
  hasForm(parameters: Scope, form: Form): boolean;
}

/** The part of a problem that may differ in shape between variants, with one shape settled. */
export interface Form {
  readonly statement: Text;
  readonly hints: readonly Text[];
  readonly solution?: Text;
  readonly model?: Model<AnySolution>;
  readonly figure?: Template<FigureTree>;
  readonly answers: readonly Answer[];
  /** The conditions that name results. */
  readonly conditions: readonly Condition[];
  /** Parameters and results. */
  readonly environment: Environment;
  /** The results that the answers name. */
  readonly asked: ReadonlySet<string>;
  /** The parameters that decide which form a variant has. */
  readonly shapedBy: ReadonlySet<string>;
  /** Where in the file a part of this form came from. */
  origin(path: Path): Path;
}

export interface Condition {
  readonly formula: Formula;
  readonly path: Path;
}

export type AnswerKind = (typeof ANSWER_KINDS)[number];

export interface Answer {
  readonly name: string;
  readonly kind: AnswerKind;
  /** One formula, or one for each component of a vector. They give working units. */
  readonly formulas: readonly [Formula, ...Formula[]];
  /** None for a pure number, a choice or a set. */
  readonly unit?: Unit;
  /** How many working units make one of `unit`. */
  readonly unitSize: number;
  readonly unitRequired: boolean;
  readonly tolerance: Tolerance;
  readonly points: number;
  readonly label?: Text;
  /** For an angle, in the answer's unit. */
  readonly period?: number;
  /** A choice's words (for a condition, the one for true comes first), or the names that a set may hold. */
  readonly options?: readonly string[];
  /** What students read for a choice's options, where that is not the word itself. */
  readonly shownAs?: ReadonlyMap<string, Text>;
  /** The parameters that a symbolic answer may use. */
  readonly variables?: readonly string[];
  readonly mistakes: readonly AuthoredMistake[];
}

export interface AuthoredMistake {
  readonly id?: string;
  readonly formulas: Answer['formulas'];
  readonly feedback: Text;
  readonly credit: number;
}
