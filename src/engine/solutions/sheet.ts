import { namesIn } from '../expressions/syntax.js';
import { expressionTex } from '../expressions/tex.js';
import type { Message } from '../messages/message.js';
import type { Instance } from '../problems/variants/instance.js';
import { DIMENSIONLESS, type Dimension } from '../quantities/dimension.js';
import { quantityTex } from '../quantities/format.js';
import { DEGREE, type Unit } from '../quantities/unit.js';
import { sizeOf, workingUnit } from '../quantities/working-units.js';
import { evaluate, inNumbers, shown, type Arithmetic } from './arithmetic.js';
import type { Amount, Block, Equation, Step, Table } from './steps.js';

export type Measure = Dimension | 'angle';

/** An equation whose value is in working units, or in radians. */
export interface Working extends Omit<Equation, 'kind' | 'unit'> {
  readonly measure?: Measure;
}

/** The paper on which a solution is written, from top to bottom. */
export class Sheet {
  readonly steps: (Step & { blocks: Block[] })[] = [];
  /** The symbol of each result that has been found so far. */
  readonly symbols = new Map<string, string>();

  constructor(
    readonly instance: Instance,
    readonly locale: string,
  ) {}

  step(title: Message): void {
    this.steps.push({ title, blocks: [] });
  }

  add(block: Block): void {
    const step = this.steps.at(-1);
    if (!step) throw new Error('A solution starts with a step');
    step.blocks.push(block);
    if (block.kind === 'equation' && block.result) this.symbols.set(block.result, block.symbol);
  }

  lastEquation(symbol: string): Equation | undefined {
    const blocks = this.steps.flatMap(({ blocks }) => blocks);
    return blocks.findLast((block): block is Equation => block.kind === 'equation' && block.symbol === symbol);
  }

  say(text: Message): void {
    this.add({ kind: 'prose', text });
  }

  display(...pieces: string[]): void {
    this.add({ kind: 'display', pieces });
  }

  equation({ value, measure, ...rest }: Working): void {
    this.add({ kind: 'equation', ...rest, ...this.amount(value, measure) });
  }

  /** An equation from one formula in `named` symbols, which is shown first in symbols and then in numbers. */
  derive(formula: Arithmetic, working: Working): void {
    const inSymbols = expressionTex(formula, { locale: this.locale, name: (tex) => tex });
    const numbers = inNumbers(formula);
    this.equation({
      formula: namesIn(formula).size > 0 && inSymbols !== working.symbol ? inSymbols : undefined,
      arithmetic: Number.isNaN(evaluate(numbers)) ? undefined : numbers,
      ...working,
    });
  }

  balance(label: string, left: Arithmetic): void {
    this.add({ kind: 'balance', label, left });
  }

  table(table: Omit<Table, 'kind'>): void {
    this.add({ kind: 'table', ...table });
  }

  picture({ svg }: { readonly svg: string }, caption?: Message): void {
    this.add({ kind: 'picture', svg, caption });
  }

  /** The unit in which the working shows a quantity: a working unit, or the degree. */
  unit(measure: Measure = DIMENSIONLESS): Unit | undefined {
    return measure === 'angle' ? DEGREE : workingUnit(measure, this.instance.problem.units);
  }

  amount(value: number, measure?: Measure): Amount {
    const unit = this.unit(measure);
    return { value: value / sizeOf(unit, this.instance.problem.units), unit };
  }

  /** TeX for a value in working units, with its unit if it is given a measure. */
  tex(value: number, measure?: Measure): string {
    return amountTex(this.amount(value, measure), this.locale);
  }
}

export function amountTex({ value, unit, figures }: Amount, locale: string): string {
  return quantityTex(figures ? value : shown(value), unit, { locale, figures: figures ?? 12 });
}
