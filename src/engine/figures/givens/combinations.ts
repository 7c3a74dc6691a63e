import { nameTex } from '../../expressions/tex.js';
import { areSame, varied, type Varied } from './varied.js';

export interface Named {
  readonly name: string;
  readonly value: Varied<number>;
}

const DENOMINATORS = [1, 2, 3, 4, 5, 6, 8, 10];
const LARGEST_NUMERATOR = 24;
const FACTORS = [1, -1, 2, -2];

const scaled = (count: number, tex: string): string => (count === 1 ? tex : `${count}${tex}`);

/** The TeX of a value that is a simple multiple of a name: `b`, `2b`, `3b/4`. */
export function asMultiple(target: Varied<number>, { name, value }: Named): string | undefined {
  for (const below of DENOMINATORS) {
    const above = Math.round((below * target.actual) / value.actual);
    if (above === 0 || !(Math.abs(above) <= LARGEST_NUMERATOR)) continue;
    if (
      !areSame(
        target,
        varied((reading) => (value[reading] * above) / below),
      )
    )
      continue;
    return `${above < 0 ? '-' : ''}${scaled(Math.abs(above), nameTex(name))}${below === 1 ? '' : `/${below}`}`;
  }
  return undefined;
}

/** The TeX of a value that is a simple sum or difference of two names: `b − 2t`, `(b − t)/2`. */
export function asSum(target: Varied<number>, names: readonly Named[]): string | undefined {
  for (const first of names) {
    for (const second of names.filter((other) => other !== first)) {
      for (const factor of FACTORS) {
        const total = (share: number): Varied<number> =>
          varied((r) => share * (first.value[r] + factor * second.value[r]));
        const tex = `${nameTex(first.name)} ${factor < 0 ? '-' : '+'} ${scaled(Math.abs(factor), nameTex(second.name))}`;
        if (areSame(target, total(1))) return tex;
        if (areSame(target, total(0.5))) return `(${tex})/2`;
      }
    }
  }
  return undefined;
}
