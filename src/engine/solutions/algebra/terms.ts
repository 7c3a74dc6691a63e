import { expressionTex } from '../../expressions/tex.js';
import { net } from '../../mechanics/numerics/sums.js';
import { roundToFigures } from '../../quantities/format.js';
import { asFraction, calc, shown, sumOf, type Arithmetic } from '../arithmetic.js';

/** Something that is not multiplied out, such as a symbol, π or sin θ, raised to a power. */
export interface Power {
  readonly base: Arithmetic;
  /** Equal bases have equal keys, and a term's powers are written in the order of theirs. */
  readonly key: string;
  readonly exponent: number;
}

export interface Term {
  readonly factor: number;
  readonly powers: readonly Power[];
}

export const constantTerm = (factor: number): Term => ({ factor, powers: [] });

/** A name that has no value is the variable of an integral. */
export const isVariable = (node: Arithmetic): boolean => node.kind === 'name' && !('value' in node);

/** π comes first, then symbols, then functions of them, and the variable last. */
export function powerTerm(base: Arithmetic, exponent = 1): Term {
  const rank = base.kind === 'pi' ? 0 : isVariable(base) ? 3 : base.kind === 'name' ? 1 : 2;
  const key = rank + expressionTex(base, { name: (tex) => tex });
  return { factor: 1, powers: exponent === 0 ? [] : [{ base, key, exponent }] };
}

export function multiplyTerms(...terms: readonly Term[]): Term {
  const all = terms.flatMap(({ powers }) => powers);
  const powers = [...new Map(all.map((power) => [power.key, power])).values()]
    .map((power) => ({ ...power, exponent: net(all, ({ key, exponent }) => (key === power.key ? exponent : 0)) }))
    .filter(({ exponent }) => exponent !== 0)
    .sort((a, b) => (a.key < b.key ? -1 : 1));
  return { factor: terms.reduce((product, { factor }) => product * factor, 1), powers };
}

export function raiseTerm({ factor, powers }: Term, n: number): Term {
  return { factor: factor ** n, powers: powers.map((power) => ({ ...power, exponent: power.exponent * n })) };
}

/** Adds up like terms, and drops those that cancel. */
export function collectTerms(terms: readonly Term[]): Term[] {
  const groups = new Map<string, Term[]>();
  for (const term of terms) {
    const kind = term.powers.map(({ key, exponent }) => `${key}^${roundToFigures(exponent, 11)}`).join();
    groups.set(kind, [...(groups.get(kind) ?? []), term]);
  }
  return [...groups.values()]
    .map((like) => ({ powers: like[0]?.powers ?? [], factor: net(like, ({ factor }) => factor) }))
    .filter(({ factor }) => factor !== 0);
}

const isShort = (value: number): boolean => Math.abs(shown(value) - value) <= 1e-12 * Math.abs(value);
const LARGEST_PLAIN_DENOMINATOR = 50;

/** A third as ⅓, since no decimal shows it. */
export function exactly(value: number): Arithmetic {
  const [above = 0, below = Infinity] = (!isShort(value) && asFraction(Math.abs(value))) || [];
  return below <= LARGEST_PLAIN_DENOMINATOR ? calc`${Math.sign(value) * above} / ${below}` : calc`${value}`;
}

export const raised = (base: Arithmetic, exponent: number): Arithmetic =>
  exponent === 1 ? base : calc`${base}^${exactly(exponent)}`;

function productOf([first = calc`1`, ...rest]: readonly Arithmetic[]): Arithmetic {
  return rest.reduce((left, right) => calc`${left} * ${right}`, first);
}

/** One built-up fraction, such as 2bh³/15. `times` and `over` are further factors above and below the line. */
export function writeTerm({ factor, powers }: Term, times?: Arithmetic, over?: Arithmetic): Arithmetic {
  const size = Math.abs(factor);
  const [above, below] = asFraction(size) ?? [size, 1];
  const side = (whole: number, sign: number, further?: Arithmetic): Arithmetic[] => [
    ...(whole === 1 ? [] : [calc`${whole}`]),
    ...powers.filter(({ exponent }) => exponent * sign > 0).map(({ base, exponent }) => raised(base, exponent * sign)),
    ...(further ? [further] : []),
  ];
  const [numerator, denominator] = [productOf(side(above, 1, times)), side(below, -1, over)];
  const written = denominator.length > 0 ? calc`${numerator} / ${productOf(denominator)}` : numerator;
  return factor < 0 ? calc`-${written}` : written;
}

export const writeTerms = (terms: readonly Term[]): Arithmetic => sumOf(terms.map((term) => writeTerm(term)));
