import { sum } from '../../../mechanics/numerics/sums.js';
import { NEGLIGIBLE } from '../../../mechanics/structure/layout/measures.js';
import { DEGREE } from '../../../quantities/unit.js';
import { calc, degrees, sumOf, unknown, type Arithmetic, type Operand } from '../../arithmetic.js';
import type { Quantity } from '../method/quantities.js';
import { quantitiesIn, weightOf, type Sum } from '../method/sums.js';
import { isRound, type Factor, type Term } from '../method/terms.js';

/** A slope of up to this many units along is shown as a ratio, as on its triangle in the figure. */
const LONGEST_SIDE = 15;

const isOne = ({ kind, value }: Factor): boolean => kind === 'size' && Math.abs(value - 1) < NEGLIGIBLE;

/** A sine or cosine as the sides of its triangle, unless the angle itself is round. */
export function sidesOf(factor: Factor): [side: number, hypotenuse: Operand] | undefined {
  const { kind, value } = factor;
  if (!isAngle(factor) || isRound(value / DEGREE.factor)) return undefined;
  for (let run = 1; run <= LONGEST_SIDE; run++) {
    const rise = Math.round(run * Math.tan(value));
    if (rise > LONGEST_SIDE || Math.abs(Math.atan2(rise, run) - value) > NEGLIGIBLE) continue;
    const square = rise ** 2 + run ** 2;
    return [
      kind === 'sin' ? rise : run,
      Number.isInteger(Math.sqrt(square)) ? Math.sqrt(square) : calc`sqrt(${square})`,
    ];
  }
  return undefined;
}

/** A factor with something else, such as a formula, in place of its number. */
export function factorOf({ kind }: Factor, inside: Operand): Operand {
  if (kind === 'sin') return calc`sin(${inside})`;
  if (kind === 'cos') return calc`cos(${inside})`;
  return kind === 'exp' ? calc`exp(${inside})` : inside;
}

export const isAngle = ({ kind }: Factor): boolean => kind === 'sin' || kind === 'cos';

export function shownFactor(factor: Factor): Operand | undefined {
  if (isOne(factor)) return undefined;
  const [first, second = 0] = factor.from ?? [];
  if (first !== undefined)
    return factor.kind === 'exp' ? calc`exp(${first} * ${second})` : calc`sqrt(${first}^2 - ${second}^2)`;
  const sides = sidesOf(factor);
  if (sides) return calc`${sides[0]} / ${sides[1]}`;
  return factorOf(factor, isAngle(factor) ? degrees(factor.value) : factor.value);
}

/** The size, then what it multiplies, then the rest: `0.3 N cos 30° · 2`. */
export function productOf(
  { weight, factors, quantity }: Term,
  middle?: Operand,
  shown = factors.map(shownFactor),
): Operand {
  const lead = factors[0]?.kind === 'size' ? 1 : 0;
  const size = shown.slice(0, lead).map((operand) => operand ?? (quantity ? undefined : 1));
  const operands = [...size, middle, ...shown.slice(lead)];
  const [first = 1, ...rest] = operands.filter((operand) => operand !== undefined);
  const product = rest.reduce<Operand>((left, right) => calc`${left} * ${right}`, first);
  if (weight >= 0) return product;
  return typeof product === 'number' ? -product : calc`-${product}`;
}

export const symbolOf = ({ tex, value }: Quantity): Arithmetic => unknown(tex, value);

/** The left side of an equation, with the numbers found so far put in. */
export function leftSide(equation: Sum, known: ReadonlySet<Quantity>): Arithmetic {
  const { terms } = equation;
  if ('size' in equation && equation.size) {
    const [x = 0, y = 0] = quantitiesIn(terms).map((each) => (known.has(each) ? each.value : symbolOf(each)));
    return calc`hypot(${x}, ${y}) - ${equation.size}`;
  }
  return sumOf(
    terms.map((term) => {
      const { quantity, weight } = term;
      if (!quantity || !known.has(quantity)) return productOf(term, quantity && symbolOf(quantity));
      return quantity.value && productOf({ ...term, weight: weight * quantity.value }, Math.abs(quantity.value));
    }),
  );
}

/** An equation solved for its one unknown; nothing if that is plainly zero. */
export function solvedFor(equation: Sum, target: Quantity): Arithmetic | undefined {
  if ('size' in equation && equation.size) {
    const other = quantitiesIn(equation.terms).find((each) => each !== target)?.value ?? 0;
    const side = calc`sqrt(${equation.size}^2 - ${Math.abs(other)}^2)`;
    return target.value < 0 ? calc`-${side}` : side;
  }
  const sign = Math.sign(weightOf(equation, target));
  const own = equation.terms.filter(({ quantity }) => quantity === target);
  const others = equation.terms.filter(({ quantity }) => quantity !== target && quantity?.value !== 0);
  if (others.length === 0) return undefined;
  const moved = others.map((term) => ({ term, value: -sign * term.weight * (term.quantity?.value ?? 1) }));
  const top = sumOf(
    moved
      .toSorted((a, b) => Math.sign(b.value) - Math.sign(a.value))
      // A relation is not written out first, so its working shows here.
      .map(({ term, value }) =>
        'body' in equation || !term.quantity
          ? value
          : productOf({ ...term, weight: value }, Math.abs(term.quantity.value)),
      ),
  );
  if (Math.abs(sign * sum(own, ({ weight }) => weight) - 1) < NEGLIGIBLE) return top;
  return quotient(
    top,
    own.map((term) => ({ ...term, weight: sign * term.weight })),
  );
}

/** Dividing by a slope's ratio is written as multiplying by it upside down. */
function quotient(top: Arithmetic, divisors: readonly Term[]): Arithmetic {
  const [only, ...others] = divisors;
  const ratio = others.length === 0 ? only?.factors.find(sidesOf) : undefined;
  const sides = ratio && sidesOf(ratio);
  if (!only || !sides) return calc`${top} / ${sumOf(divisors.map((term) => productOf(term)))}`;
  const [side, hypotenuse] = sides;
  const rest = only.factors.filter((factor) => factor !== ratio);
  const divided = rest.every(isOne) ? top : calc`${top} / ${productOf({ ...only, factors: rest })}`;
  return calc`${divided} * ${side === 1 ? hypotenuse : calc`${hypotenuse} / ${side}`}`;
}
