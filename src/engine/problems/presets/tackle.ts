import { length, pure, quantity } from '../../mechanics/fields.js';
import { FORCE } from '../../quantities/dimension.js';
import type { DataMap } from '../file/data.js';
import { expr, named, preset, pullAt, range, weightAt } from './preset.js';

const MOST_FALLS = 10;

const keys = {
  falls: pure.describe('The number of strands that hold up the load.'),
  load: quantity(FORCE).describe('The weight on the hook W.'),
  pull: quantity(FORCE).optional().describe('The downward pull on the free end E; by default the unknown P.'),
  radius: length.optional().describe('The radius of every sheave; 100 mm by default.'),
};

/**
 * The sheaves stand side by side, so that every strand is vertical and the hook hangs under their middle.
 * Sheave i joins strands i − 1 and i. The last is a fixed one, so the rope's dead end A is on the ceiling for an even
 * number of falls, and on the moving block for an odd one.
 */
export const tackle = preset(keys, ({ load, pull, radius }, count) => {
  const falls = count('falls', 1, MOST_FALLS);
  const r = radius?.written ?? '100 mm';
  const at = (x: number, y: number): string[] => [expr`${x} * ${r}`, expr`${y} * ${r}`];
  const top = 6 + falls;
  const sheaves = range(1, falls);
  const isFixed = (sheave: number): boolean => (falls - sheave) % 2 === 0;
  const axles = (fixed: boolean): string[] => sheaves.filter((i) => isFixed(i) === fixed).map((i) => `S${i}`);
  const deadEnd = falls === 1 ? 'W' : 'A';
  const hangsFromCeiling = falls % 2 === 0;
  const block: DataMap = { block: { points: [...(hangsFromCeiling ? [] : ['A']), ...axles(false), 'W'] } };
  return {
    type: 'structure',
    points: {
      W: at(falls - 1, -2),
      ...(falls > 1 && { A: at(0, hangsFromCeiling ? top + 2 : 0) }),
      ...named(sheaves, (i) => [`S${i}`, at(2 * i - 1, isFixed(i) ? top : 0)]),
      E: at(2 * falls, top / 2),
    },
    bodies: falls > 1 ? block : {},
    supports: Object.fromEntries([...(hangsFromCeiling ? ['A'] : []), ...axles(true)].map((point) => [point, 'pin'])),
    pulleys: named(sheaves, (i) => [`sheave${i}`, { at: `S${i}`, radius: r }]),
    cables: { rope: [deadEnd, ...sheaves.map((i) => `sheave${i}`), 'E'] },
    unknowns: pull ? [] : ['P'],
    loads: [weightAt('W', load), pullAt('E', pull, '-90 deg')],
  };
});
