import type { authoring } from './authoring/index.js';
import type { en } from './en/index.js';

export type MessageKey = keyof typeof en | keyof typeof authoring;

/** An author's text, in one language or by language: `{ en: …, es: … }`. */
export type Text = string | Readonly<Record<string, string>>;

/** A list is joined with "and"; `{ or }` is joined with "or"; `{ text }` is an author's text. */
export type MessageValue =
  | string
  | number
  | Message
  | readonly MessageValue[]
  | { readonly or: readonly MessageValue[] }
  | { readonly text: Text };

/** Something to tell a person, as plain JSON, so that it can be stored now and translated later. */
export interface Message {
  readonly key: MessageKey;
  readonly values?: Readonly<Record<string, MessageValue>>;
}

export function message(key: MessageKey, values?: Message['values']): Message {
  return values ? { key, values } : { key };
}
