import type { Expression } from '../../expressions/syntax.js';
import { nameTex } from '../../expressions/tex.js';
import { ANGLE, numberOf, PURE, type NumberType } from '../../expressions/types.js';
import { attempt } from '../../messages/refusal.js';
import { LENGTH, sameDimension } from '../../quantities/dimension.js';
import { formatQuantity } from '../../quantities/format.js';
import type { Parameter } from '../../problems/parameters/parameter.js';
import type { Answer } from '../../problems/problem.js';
import { statedParameters } from '../../problems/texts.js';
import type { Instance } from '../../problems/variants/instance.js';
import { AuthorsFormulas } from './authors-formulas.js';
import { asMultiple, asSum, type Named } from './combinations.js';
import { askedParameters, neighbours, symbolicVariables } from './instances.js';
import { measures, Numbers } from './numbers.js';
import { areSame, each, isClose, type Varied } from './varied.js';

export const A_LENGTH = numberOf(LENGTH);

/** How a value would be shown. */
export interface Given {
  readonly text: string;
  /**
   * `unknown` is shown by its symbol; `secret` depends on an unknown and cannot be shown at all; `round` and `ragged`
   * are numbers that a few figures do and do not give exactly.
   */
  readonly kind: 'unknown' | 'parameter' | 'round' | 'ragged' | 'secret';
  /** The parameter or unknown that it is. */
  readonly name?: string;
  /** Whether it is also the value of an answer, as a centre of symmetry may be. */
  readonly isAnswer?: boolean;
  /** Whether the author keeps it off the figure. */
  readonly isHidden?: boolean;
}

export interface Unknown extends Named {
  readonly type: NumberType;
}

export interface Wishes {
  readonly hide: readonly string[];
  readonly symbols: readonly string[];
}

const ALL_FIGURES = 13;
const symbolOf = (name: string): string => `$${nameTex(name)}$`;

/** Decides what a figure may say of each value in a variant, and in which words. */
export class Givens {
  readonly instances: Varied<Instance>;
  readonly variables: ReadonlySet<string>;
  /** The parameters that are on the figure so far. */
  readonly shown = new Set<string>();
  readonly stated: ReadonlySet<string>;
  /** Derived parameters, written out in those that they come from. */
  readonly unfoldings = new Map<string, Expression>();
  private formulas?: AuthorsFormulas;
  private readonly unknowns: Unknown[];
  private readonly parameters: (Named & { readonly parameter: Parameter })[];
  private readonly answers: { readonly answer: Answer; readonly value: Varied<number>; readonly isFormula: boolean }[];
  private readonly numbers: Numbers;

  constructor(
    readonly instance: Instance,
    private readonly locale: string,
    private readonly wishes: Wishes,
  ) {
    const { problem, form } = instance;
    this.instances = neighbours(instance);
    this.variables = symbolicVariables(instance);
    this.numbers = new Numbers(instance, locale);
    const asked = askedParameters(instance);
    this.stated = statedParameters(form);
    const numeric = [...problem.parameters.values()].flatMap((parameter) => {
      const { name, type } = parameter;
      const value = each(this.instances, ({ scope }) => Number(scope.get(name)));
      return type.kind === 'number' ? [{ name, type, parameter, value }] : [];
    });
    this.unknowns = numeric.filter(({ name }) => asked.includes(name));
    // A derived value that the student is not told is one to be worked out, like any other.
    this.parameters = numeric.filter(
      ({ name, parameter }) =>
        parameter.kind === 'drawn' || this.stated.has(name) || this.isLettered(name) || wishes.hide.includes(name),
    );
    this.answers = form.answers.flatMap((answer) =>
      answer.formulas.map(({ evaluate, names }) => ({
        answer,
        value: each(this.instances, ({ results }) => Math.abs(Number(attempt(() => evaluate(results))))),
        isFormula: [...names].every((name) => problem.parameters.has(name)),
      })),
    );
  }

  addUnknown(unknown: Unknown): void {
    this.unknowns.push(unknown);
  }

  length(value: Varied<number>): Given {
    return this.of(value, A_LENGTH);
  }

  angle(value: Varied<number>): Given {
    return this.of(value, ANGLE);
  }

  of(value: Varied<number>, type: NumberType): Given {
    if (!isClose(value.actual, value.moved)) return this.ofUnknown(value, type);
    // A count, such as 12 panels, may equal a length or a load by chance, and no nudge tells them apart.
    const isCount = ({ name, value: own }: Named, { unit }: Parameter): boolean =>
      !unit && own.actual === own.nudged && !this.isLettered(name) && !sameDimension(type.dimension, PURE.dimension);
    const suited = this.parameters.filter((own) => suits(own.parameter, type) && !isCount(own, own.parameter));
    const named = suited.find(({ value: own }) => areSame(value, own));
    if (named) return this.ofParameter(named.parameter, value, type);
    const negative = suited.find(
      ({ name, value: own }) => !this.isLettered(name) && own.actual < 0 && areSame(value, each(own, Math.abs)),
    );
    if (negative) {
      const given = this.ofParameter(negative.parameter, value, type);
      return { ...given, text: given.text.replace('−', '') };
    }
    const twins = this.answers.filter(({ answer, value: own }) => measures(answer.unit, type) && areSame(value, own));
    const asked = twins.find(({ isFormula }) => isFormula)?.answer.name;
    if (asked !== undefined) return { text: symbolOf(asked), kind: 'unknown', name: asked };
    const { text, isExact } = this.numbers.write(value, type);
    const tex = this.inLetters(value, type);
    if (tex !== undefined) return { text: this.needsValues ? `$${tex}$ = ${text}` : `$${tex}$`, kind: 'round' };
    if (!this.needsValues && !isClose(value.actual, value.nudged)) {
      const formula = this.inAuthorsWords(value, type);
      return formula === undefined ? { text, kind: 'ragged', isAnswer: true } : { text: formula, kind: 'ragged' };
    }
    return { text, kind: isExact ? 'round' : 'ragged', isAnswer: twins.length > 0 };
  }

  /** The text of a value that is going on the figure or into its description. */
  use({ text, name }: Given): string {
    if (name !== undefined) this.shown.add(name);
    return text;
  }

  /** Whether a name is written as a letter, so that a formula can use it or the statement can speak of it. */
  isLettered(name: string): boolean {
    return this.variables.has(name) || this.isWithheld(name);
  }

  /** `b = 3 m`, or `b` alone where the value is of no use or may not be shown. */
  definition(name: string): string {
    this.shown.add(name);
    const isBare = this.isWithheld(name) || (this.variables.has(name) && !this.needsValues);
    return isBare ? symbolOf(name) : `${symbolOf(name)} = ${this.valueOf(name)}`;
  }

  private isWithheld(name: string): boolean {
    return (
      this.wishes.symbols.includes(name) ||
      this.wishes.hide.includes(name) ||
      this.unknowns.some((u) => u.name === name)
    );
  }

  private get needsValues(): boolean {
    return this.instance.form.answers.some(({ kind }) => kind !== 'symbolic');
  }

  private valueOf(name: string): string {
    const { problem, parameters } = this.instance;
    return formatQuantity(Number(parameters[name]), problem.parameters.get(name)?.unit, {
      locale: this.locale,
      figures: ALL_FIGURES,
    });
  }

  private ofParameter({ name, unit }: Parameter, value: Varied<number>, type: NumberType): Given {
    const number = unit ? this.valueOf(name) : this.numbers.write(value, type).text;
    const isBare = this.isWithheld(name) || (this.variables.has(name) && !this.needsValues);
    const text = isBare ? symbolOf(name) : this.variables.has(name) ? `${symbolOf(name)} = ${number}` : number;
    return { text, kind: 'parameter', name, isHidden: this.wishes.hide.includes(name) };
  }

  private ofUnknown(value: Varied<number>, type: NumberType): Given {
    const unknowns = this.unknowns.filter(
      (unknown) => unknown.type.loose || sameDimension(unknown.type.dimension, type.dimension),
    );
    for (const unknown of unknowns) {
      const { name } = unknown;
      const tex = asMultiple(value, unknown);
      const isHidden = this.wishes.hide.includes(name);
      if (tex !== undefined)
        return { text: `$${tex}$`, name, isHidden, kind: tex === nameTex(name) ? 'unknown' : 'ragged' };
    }
    const formula = this.inAuthorsWords(value, type);
    return formula === undefined ? { text: '?', kind: 'secret' } : { text: formula, kind: 'ragged' };
  }

  private inAuthorsWords(value: Varied<number>, type: NumberType): string | undefined {
    const tex = (this.formulas ??= new AuthorsFormulas(this, this.locale)).texOf(value, type);
    return tex && `$${tex}$`;
  }

  private inLetters(value: Varied<number>, type: NumberType): string | undefined {
    if (isClose(value.actual, value.nudged)) return undefined;
    const lettered = this.parameters.filter(({ name, parameter }) => this.isLettered(name) && suits(parameter, type));
    return lettered.map((named) => asMultiple(value, named)).find(Boolean) ?? asSum(value, lettered);
  }
}

/** A parameter with no unit is in working units, and may be anything but an angle. */
function suits({ unit }: Parameter, type: NumberType): boolean {
  return unit ? measures(unit, type) : !type.isAngle;
}
