import type { Expression } from '../../expressions/syntax.js';
import type { Unit } from '../../quantities/unit.js';
import { Cursor } from './cursor.js';
import { applyFunction, inverseOf, TAKES_SEVERAL, takesAngle } from './function-words.js';
import { MOST_NESTING, unreadable } from './reading.js';
import { tokenize, type Vocabulary } from './tokens.js';
import { binary, call, holds, isPi, negated, number, withUnit } from './trees.js';

/** Parses mathematics as it is written by hand, with implicit products, units, and functions without brackets. */
export function parseTyped(text: string, vocabulary: Vocabulary): Expression {
  return new Parser(new Cursor(tokenize(text, vocabulary)), vocabulary.isFormula === true).whole();
}

const isConstant = (node: Expression): boolean =>
  node.kind === 'number' || isPi(node) || (node.kind === 'unary' && isConstant(node.operand));

class Parser {
  private depth = 0;
  private openBars = 0;

  constructor(
    private readonly at: Cursor,
    private readonly isFormula: boolean,
  ) {}

  whole(): Expression {
    const expression = this.sum();
    if (this.at.peek()) throw this.at.unexpected();
    return expression;
  }

  private sum(): Expression {
    let left = this.product();
    for (;;) {
      if (this.at.accept('+')) left = binary('+', left, this.product());
      else if (this.at.accept('-')) left = binary('-', left, this.product());
      else return left;
    }
  }

  /** The first unit belongs to all that comes before it, as in `1/2 in`; a later one to its own number. */
  private product(): Expression {
    let left = this.signed();
    let hasUnit = false;
    const measured = (factor: Expression): Expression => {
      const unit = hasUnit ? this.unit() : undefined;
      return unit ? withUnit(factor, unit) : factor;
    };
    for (;;) {
      const unit = this.unit();
      if (unit) [left, hasUnit] = [withUnit(left, unit), true];
      else if (this.at.accept('*')) left = binary('*', left, measured(this.signed()));
      else if (this.at.accept('/')) left = binary('/', left, measured(this.divisor(left)));
      else if (this.startsFactor()) left = binary('*', left, measured(this.power()));
      else return left;
    }
  }

  /** `4r/3π` divides by 3π, yet `1/2bh` is half of bh. Where both readings are in use, brackets are asked for. */
  private divisor(dividend: Expression): Expression {
    const isSpaced = this.at.peek()?.isTight === false;
    let divisor = this.signed();
    if (!this.startsFactor()) return divisor;
    const isTight = this.at.peek()?.isTight === true;
    if (isConstant(dividend) && divisor.kind === 'number') {
      if (isTight && this.at.kind() === 'pi') throw unreadable('reading.divisor');
      // `500/2sin30` is how W/(2 sin θ) is often typed, and is no coefficient such as the 2/3 of `2/3sin30`.
      const next = this.at.peek()?.meaning;
      const isResolved = next?.kind === 'function' && takesAngle(next.name);
      if (isTight && isResolved && dividend.kind === 'number' && dividend.value >= 10)
        throw unreadable('reading.divisor');
      return divisor;
    }
    if (!this.isFormula && this.at.kind() === 'name') return divisor;
    if (isTight ? this.at.isSign('(') : isSpaced) throw unreadable('reading.divisor');
    while (this.startsTightFactor()) divisor = binary('*', divisor, this.power());
    return divisor;
  }

  /** Two numbers side by side are a slip, unless the second is a power of ten or follows a bracket. */
  private startsFactor(): boolean {
    const { at } = this;
    const kind = at.kind();
    if (kind === 'number') return at.isSign(')', -1) || (at.isNumber(10) && at.isSign('^', 1)) || at.kind(-1) === 'pi';
    if (kind === 'sign') return at.isSign('(') || (at.isSign('|') && this.openBars === 0);
    return kind !== undefined && kind !== 'unit';
  }

  private startsTightFactor(): boolean {
    return this.at.peek()?.isTight === true && this.startsFactor();
  }

  /** A unit, which may be in brackets or after a product sign. */
  private unit(): Unit | undefined {
    const isBracketed = this.at.isSign('(') && this.at.isSign(')', 2);
    const before = isBracketed || this.at.isSign('*') ? 1 : 0;
    const meaning = this.at.peek(before)?.meaning;
    if (meaning?.kind !== 'unit') return undefined;
    this.at.skip(isBracketed ? 3 : before + 1);
    return meaning.unit;
  }

  private signed(): Expression {
    if (this.at.accept('-')) return negated(this.nested(() => this.signed()));
    return this.at.accept('+') ? this.nested(() => this.signed()) : this.power();
  }

  private power(): Expression {
    const base = this.nested(() => this.atom());
    return this.at.accept('^')
      ? binary(
          '^',
          base,
          this.nested(() => this.signed()),
        )
      : base;
  }

  private nested(parse: () => Expression): Expression {
    if (this.depth++ > MOST_NESTING) throw unreadable('reading.tooDeep', { most: MOST_NESTING });
    const inside = parse();
    this.depth--;
    return inside;
  }

  private atom(): Expression {
    if (this.at.accept('(')) return this.closed(this.sum());
    if (this.at.accept('|')) return this.barred();
    const meaning = this.at.peek()?.meaning;
    if (!meaning || meaning.kind === 'sign' || meaning.kind === 'unit') throw this.at.unexpected();
    this.at.skip();
    switch (meaning.kind) {
      case 'number':
        return number(meaning.value);
      case 'name':
        return { kind: 'name', name: meaning.name };
      case 'function':
        return this.application(meaning.name);
      default:
        return meaning.kind === 'pi' ? { kind: 'pi' } : this.exponential();
    }
  }

  private closed(inside: Expression): Expression {
    if (this.at.accept(')')) return inside;
    throw this.at.peek() ? this.at.unexpected() : unreadable('reading.brackets');
  }

  private barred(): Expression {
    this.openBars++;
    const inside = this.sum();
    this.openBars--;
    if (!this.at.accept('|')) throw unreadable('reading.brackets');
    return call('abs', [inside]);
  }

  /** `e^μβ` has the whole product in its exponent. */
  private exponential(): Expression {
    const followsNumber = this.at.kind(-2) === 'number';
    this.at.accept('^');
    const isBracketed = this.at.isSign('(');
    let exponent = this.signed();
    while (!isBracketed && this.startsTightFactor()) exponent = binary('*', exponent, this.power());
    const size = exponent.kind === 'unary' ? exponent.operand : exponent;
    if (followsNumber && size.kind === 'number' && Number.isInteger(size.value)) throw unreadable('reading.exponent');
    return call('exp', [exponent]);
  }

  /** `sin(x)`, `sin x`, `sin^2 x` and `sin^-1 x`. */
  private application(name: string): Expression {
    if (!this.at.accept('^')) return this.applied(name);
    const isNegative = this.at.accept('-');
    const written = this.nested(() => this.atom());
    const exponent = isNegative ? negated(written) : written;
    const isInverse = exponent.kind === 'unary' && exponent.operand.kind === 'number' && exponent.operand.value === 1;
    const inverse = isInverse ? inverseOf(name) : undefined;
    return inverse ? this.applied(inverse) : binary('^', this.applied(name), exponent);
  }

  private applied(name: string): Expression {
    if (!this.at.accept('('))
      return applyFunction(
        name,
        this.nested(() => this.bareArgument(takesAngle(name))),
      );
    const first = this.sum();
    const others: Expression[] = [];
    while (TAKES_SEVERAL.has(name) && this.at.accept(',')) others.push(this.sum());
    return this.closed(applyFunction(name, first, others));
  }

  /** One atom, but for the angles in `cos 30°`, `sin 2θ` and `sin π/6`. */
  private bareArgument(isAngle: boolean): Expression {
    const { at } = this;
    if (at.accept('-')) return negated(this.nested(() => this.bareArgument(isAngle)));
    let argument = this.atom();
    if (!isAngle) return argument;
    const isMultiple = argument.kind === 'number' && Number.isInteger(argument.value) && argument.value < 5;
    if (isMultiple && (at.kind() === 'pi' || (at.kind() === 'name' && this.isFormula))) {
      argument = binary('*', argument, this.atom());
    }
    if (at.kind(1) === 'number' && holds(argument, isPi) && at.accept('/'))
      argument = binary('/', argument, this.atom());
    const next = at.peek()?.meaning;
    if (next?.kind !== 'unit' || !next.unit.isAngle) return argument;
    at.skip();
    return withUnit(argument, next.unit);
  }
}
