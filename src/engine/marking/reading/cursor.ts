import type { Refusal } from '../../messages/refusal.js';
import { excerpt, unreadable } from './reading.js';
import type { Token } from './tokens.js';

/** A place in a list of tokens. */
export class Cursor {
  private position = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.position + ahead];
  }

  kind(ahead = 0): Token['meaning']['kind'] | undefined {
    return this.peek(ahead)?.meaning.kind;
  }

  isSign(sign: string, ahead = 0): boolean {
    const meaning = this.peek(ahead)?.meaning;
    return meaning?.kind === 'sign' && meaning.sign === sign;
  }

  isNumber(value: number, ahead = 0): boolean {
    const meaning = this.peek(ahead)?.meaning;
    return meaning?.kind === 'number' && meaning.value === value;
  }

  skip(count = 1): void {
    this.position += count;
  }

  accept(sign: string): boolean {
    const isThere = this.isSign(sign);
    if (isThere) this.skip();
    return isThere;
  }

  /** Why the text cannot go on as it does. */
  unexpected(): Refusal {
    const token = this.peek();
    if (!token) return unreadable('reading.unfinished');
    if (this.isSign(')')) return unreadable('reading.brackets');
    if (this.isSign(',') || (this.kind() === 'number' && this.position > 0)) return unreadable('reading.several');
    return unreadable('reading.stray', { found: excerpt(token.text) });
  }
}
