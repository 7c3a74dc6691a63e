import type { Message } from '../messages/message.js';
import type { Unit } from '../quantities/unit.js';
import type { Arithmetic } from './arithmetic.js';

/** A worked solution is a list of these. It is data, so that its arithmetic can be checked before it is typeset. */
export interface Step {
  readonly title: Message;
  readonly blocks: readonly Block[];
}

export type Block = Prose | Display | Equation | Balance | Table | Picture;

/** A paragraph. The wording, and the values put into it, may hold `$TeX$`. */
export interface Prose {
  readonly kind: 'prose';
  readonly text: Message;
}

/** TeX with no arithmetic to check, such as the definition of an element. Long ones may wrap between `pieces`. */
export interface Display {
  readonly kind: 'display';
  readonly pieces: readonly string[];
  readonly note?: Message;
}

export interface Amount {
  readonly value: number;
  readonly unit?: Unit;
  /** How many figures to print, where that matters: for a datum, or an answer. */
  readonly figures?: number;
}

/** A factor times a sum of definite integrals, in `variable`. */
export interface Integral {
  readonly variable: string;
  readonly factor?: Arithmetic;
  readonly pieces: readonly Piece[];
}

export interface Piece {
  readonly from: number;
  readonly to: number;
  /** The same limits in the problem's own symbols. */
  readonly limits?: readonly [Arithmetic, Arithmetic];
  readonly integrand: Arithmetic;
}

/** `symbol = formula = integral = integrated = arithmetic = value unit = converted`, leaving out whichever are missing. */
export interface Equation extends Amount {
  readonly kind: 'equation';
  readonly symbol: string;
  readonly formula?: string;
  readonly integral?: Integral;
  /** The integral once it is done, in the problem's own symbols. */
  readonly integrated?: Arithmetic;
  /** It gives `value`; in radians, if that is an angle. */
  readonly arithmetic?: Arithmetic;
  readonly converted?: Amount;
  /** A few words after it, such as "tension". */
  readonly note?: Message;
  /** The model's result that this finds. The answers' formulas then show that result by this symbol. */
  readonly result?: string;
  /** The answer that this ends in. */
  readonly answer?: string;
  /** Whether that answer is `formula` itself, and not its value. */
  readonly isFormulaAsked?: boolean;
}

/** `label: left = 0`, where `left` may hold unknowns: an equation of equilibrium. */
export interface Balance {
  readonly kind: 'balance';
  readonly label: string;
  readonly left: Arithmetic;
}

/** Words, TeX, a number, or nothing. */
export type Cell = Message | string | number | null;

export interface Column {
  readonly heading: Message | string;
  readonly unit?: Unit;
}

export interface Table {
  readonly kind: 'table';
  readonly columns: readonly Column[];
  /** The first cell of a row heads it. */
  readonly rows: readonly (readonly Cell[])[];
  /** Each number here is the sum of its column. */
  readonly totals?: readonly Cell[];
}

export interface Picture {
  readonly kind: 'picture';
  readonly svg: string;
  readonly caption?: Message;
}
