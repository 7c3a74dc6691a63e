import type { Expression } from '../../expressions/syntax.js';
import { message, type Message, type MessageKey } from '../../messages/message.js';
import { Refusal } from '../../messages/refusal.js';
import type { ReferenceValue } from '../../problems/variants/variant.js';

export const MOST_CHARACTERS = 500;
/** Numbers, signs and names in one expression. */
export const MOST_SYMBOLS = 150;
export const MOST_NESTING = 32;

/** A value of the same form as the answer's reference, in the answer's unit; or a formula in its variables. */
export type Given = ReferenceValue | { readonly formula: Expression };

/** What a student's text was understood to say. */
export interface Reading {
  readonly given: Given;
  readonly readAs: string;
  /** The same in TeX, if it is mathematics. Made on demand, since marking has no use for it. */
  readonly tex?: () => string;
}

export function isFormula(given: Given): given is { readonly formula: Expression } {
  return typeof given === 'object' && 'formula' in given;
}

/** Why a text cannot be read. */
export function unreadable(key: MessageKey, values?: Message['values']): Refusal {
  return new Refusal(message(key, values));
}

export function twoReadings(written: string, first: string, second: string): Refusal {
  return unreadable('reading.twoReadings', { found: excerpt(written), first, second });
}

/** A piece of a student's text, short enough to quote back. */
export function excerpt(text: string): string {
  const characters = [...text.trim()];
  return characters.length > 24 ? `${characters.slice(0, 24).join('')}…` : characters.join('');
}
