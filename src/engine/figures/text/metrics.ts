import type { Run } from './runs.js';

/** Times, or a face with the same widths. */
export const FONT = "'Times New Roman', Times, 'Liberation Serif', 'Nimbus Roman', Tinos, serif";
export const FONT_SIZE = 15;
export const SCRIPT_SIZE = 0.72;
/** How far each script's baseline lies below the text's, in ems. */
export const SCRIPT_DROP: Readonly<Record<Run['script'], number>> = { [-1]: 0.24, 0: 0, 1: -0.38 };

/** In ems, rounded up over the upright and the italic. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[\p{M}\p{Cf}]/u, 0],
  [/[ .,·′'|]/, 0.26],
  [/[fijlrtI()/:;[\]!⁰¹²³⁴-⁹⁻-]/, 0.35],
  [/[\d°a-eghknopqsuvxyz]/, 0.5],
  [/[=+−×<>√α-ωϕ]/, 0.62],
  [/[MWm%@]/, 0.95],
  [/[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{Script=Arabic}]/u, 0.73],
];
const WIDEST = 1.15;
/** For a reader who lacks Times and gets a wider face. */
const ALLOWANCE = 1.06;

/** No less than the room that a label takes. */
export function measure(runs: readonly Run[], size: number): { width: number; height: number } {
  let ems = 0;
  for (const { text, script } of runs) {
    for (const character of text) {
      const width = WIDTHS.find(([characters]) => characters.test(character))?.[1] ?? WIDEST;
      ems += script === 0 ? width : width * SCRIPT_SIZE;
    }
  }
  const hasScripts = runs.some(({ script }) => script !== 0);
  return { width: ems * size * ALLOWANCE + 1, height: size * (hasScripts ? 1.25 : 1) };
}
