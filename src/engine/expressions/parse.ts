import { message, type Message, type MessageKey } from '../messages/message.js';
import { Refusal } from '../messages/refusal.js';
import { nearestName } from '../messages/suggest.js';
import { UNITS } from '../quantities/unit-table.js';
import { combineUnits, type Unit } from '../quantities/unit.js';
import type { BinaryOperator, Expression } from './syntax.js';
import { tokenize, type Token } from './tokens.js';

export const MOST_CHARACTERS = 2000;
export const MOST_NESTING = 64;

/** How tightly each operator binds. */
export const BINDING = { or: 1, and: 2, not: 3, comparison: 4, sum: 5, product: 6, negation: 7, power: 8 } as const;

export const BINDING_OF: Readonly<Record<BinaryOperator, number>> = {
  or: BINDING.or,
  and: BINDING.and,
  '<': BINDING.comparison,
  '<=': BINDING.comparison,
  '>': BINDING.comparison,
  '>=': BINDING.comparison,
  '==': BINDING.comparison,
  '!=': BINDING.comparison,
  '+': BINDING.sum,
  '-': BINDING.sum,
  '*': BINDING.product,
  '/': BINDING.product,
  '^': BINDING.power,
};

const END: Token = { kind: 'end', text: '' };

/** Parses an author's expression. Students' answers have a looser grammar of their own. */
export function parseExpression(source: string | number): Expression {
  if (typeof source === 'number') return { kind: 'number', value: source };
  if (source.length > MOST_CHARACTERS) throw new Refusal(message('expression.tooLong', { most: MOST_CHARACTERS }));
  return new Parser(source).whole();
}

function isBinary(sign: string): sign is BinaryOperator {
  return Object.hasOwn(BINDING_OF, sign);
}

class Parser {
  private readonly tokens: Token[];
  private position = 0;
  private depth = 0;

  constructor(private readonly source: string) {
    this.tokens = tokenize(source);
  }

  whole(): Expression {
    const expression = this.conditional();
    if (this.peek().kind !== 'end') throw this.unexpected();
    return expression;
  }

  private conditional(): Expression {
    const test = this.binary(0);
    if (!this.accept('?')) return test;
    const then = this.conditional();
    if (!this.accept(':')) throw this.refuse('expression.conditional');
    return { kind: 'conditional', test, then, otherwise: this.conditional() };
  }

  /** Reads operators that bind more tightly than `floor`. */
  private binary(floor: number): Expression {
    if (++this.depth > MOST_NESTING) throw this.refuse('expression.tooDeep', { most: MOST_NESTING });
    let left = this.prefixed();
    let compared: Expression | undefined;
    for (;;) {
      const { kind, text: operator } = this.peek();
      if (kind !== 'sign' || !isBinary(operator) || BINDING_OF[operator] <= floor) break;
      this.position++;
      const right = this.binary(operator === '^' ? BINDING.negation : BINDING_OF[operator]);
      const isComparison = BINDING_OF[operator] === BINDING.comparison;
      // `a < b < c` means `a < b and b < c`.
      left =
        isComparison && compared
          ? { kind: 'binary', operator: 'and', left, right: { kind: 'binary', operator, left: compared, right } }
          : { kind: 'binary', operator, left, right };
      if (isComparison && compared && compared.kind !== 'name') throw this.refuse('expression.chain');
      compared = isComparison ? right : undefined;
    }
    this.depth--;
    return left;
  }

  private prefixed(): Expression {
    if (this.accept('-')) return { kind: 'unary', operator: '-', operand: this.binary(BINDING.negation) };
    if (this.accept('+')) return this.binary(BINDING.negation);
    if (this.accept('not')) return { kind: 'unary', operator: 'not', operand: this.binary(BINDING.not) };
    if (this.accept('(')) return this.closed(this.conditional());
    const { kind, text } = this.peek();
    if (kind === 'end') throw this.refuse('expression.unfinished');
    if (kind === 'sign') throw this.unexpected();
    this.position++;
    if (kind === 'number') return this.number(text);
    if (kind === 'word') return { kind, value: text };
    if (this.accept('(')) return this.call(text);
    return text === 'pi' ? { kind: 'pi' } : { kind, name: text };
  }

  private number(text: string): Expression {
    const value = Number(text);
    if (!Number.isFinite(value)) throw this.refuse('expression.huge', { found: text });
    return this.peek().kind === 'name' ? { kind: 'number', value, unit: this.unit(text) } : { kind: 'number', value };
  }

  /** A power written on the unit belongs to the unit: `8 in^2` is eight square inches. */
  private unit(number: string): Unit {
    const word = this.peek().text;
    const unit = UNITS.get(word.replace('μ', 'µ'));
    if (!unit) {
      const nearest = nearestName(word, UNITS.keys());
      throw this.refuse(nearest ? 'expression.misspeltUnit' : 'expression.notUnit', {
        number,
        word,
        nearest: nearest ?? '',
      });
    }
    this.position++;
    if (this.peek().text !== '^' || this.peek(1).kind !== 'number') return unit;
    this.position += 2;
    return combineUnits([[unit, Number(this.peek(-1).text)]]);
  }

  private call(name: string): Expression {
    const args = [this.conditional()];
    while (this.accept(',')) args.push(this.conditional());
    return this.closed({ kind: 'call', name, args });
  }

  private closed(inside: Expression): Expression {
    if (this.accept(')')) return inside;
    throw this.peek().kind === 'end' ? this.refuse('expression.unclosed') : this.unexpected();
  }

  private peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? END;
  }

  private accept(sign: string): boolean {
    const { kind, text } = this.peek();
    if (kind !== 'sign' || text !== sign) return false;
    this.position++;
    return true;
  }

  private unexpected(): Refusal {
    const { kind, text: found } = this.peek();
    if (kind !== 'sign' || found === '(') return this.refuse('expression.implicit', { found });
    return this.refuse(found === ',' ? 'expression.comma' : 'expression.stray', { found });
  }

  private refuse(key: MessageKey, values?: Message['values']): Refusal {
    return new Refusal(message(key, { source: this.source, ...values }));
  }
}
