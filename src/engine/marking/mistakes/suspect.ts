import type { Message } from '../../messages/message.js';
import type { Reference } from '../../problems/variants/variant.js';
import type { Mistake } from './mistake.js';

/** A wrong value of one answer, with the mistake that leads to it. Plain JSON. */
export interface Suspect extends Reference {
  readonly id: string;
  readonly likelihood: Mistake['likelihood'];
  readonly feedback: Message;
  /** Only an author's mistake has one. */
  readonly credit?: number;
}
