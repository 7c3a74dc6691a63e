import * as z from 'zod';
import { length, pure, quantity } from '../../mechanics/fields.js';
import { message } from '../../messages/message.js';
import { Refusal } from '../../messages/refusal.js';
import { FORCE } from '../../quantities/dimension.js';
import { expr, named, preset, range, weightAt, type Preset } from './preset.js';

const MOST_PANELS = 60;

const keys = {
  span: length.describe('The distance between the end joints.'),
  depth: length.describe('The distance between the chords.'),
  panels: pure.describe('The number of panels along the lower chord.'),
  panelLoad: quantity(FORCE).optional().describe('A weight on each inner joint of the loaded chord.'),
  loadedChord: z.enum(['lower', 'upper']).default('lower').describe('The chord that carries panelLoad.'),
};

/** What lies above the lower chord, whose joints are L0 to Ln from the left. */
interface Web {
  /** The numbers of the upper joints, U1 and on. */
  readonly upper: readonly number[];
  /** How many half panels an upper joint lies to the left of the lower one with its number. */
  readonly setBack?: 1;
  /** The numbers of the joints at half depth, M1 and on. */
  readonly middle?: readonly number[];
  readonly members: readonly string[];
}

function truss(leastPanels: number, webOf: (panels: number) => Web): Preset<typeof keys> {
  return preset(keys, ({ span, depth, panelLoad, loadedChord }, count) => {
    const panels = count('panels', leastPanels, MOST_PANELS);
    const { upper, setBack = 0, middle = [], members } = webOf(panels);
    const along = (joint: number): string | number => (joint === 0 ? 0 : expr`${joint} * ${span} / ${panels}`);
    const loaded = loadedChord === 'upper' ? upper.map((i) => `U${i}`) : range(1, panels - 1).map((i) => `L${i}`);
    return {
      type: 'structure',
      points: {
        ...named(range(0, panels), (i) => [`L${i}`, [along(i), 0]]),
        ...named(upper, (i) => [`U${i}`, [along(i - setBack / 2), depth.written]]),
        ...named(middle, (i) => [`M${i}`, [along(i), expr`${depth} / 2`]]),
      },
      members: [
        ...range(1, panels).map((i) => `L${i - 1}-L${i}`),
        ...upper.slice(1).map((i) => `U${i - 1}-U${i}`),
        ...members,
      ],
      supports: { L0: 'pin', [`L${panels}`]: 'roller' },
      loads: panelLoad ? loaded.map((at) => weightAt(at, panelLoad)) : [],
    };
  });
}

const endPosts = (panels: number): string[] => ['L0-U1', `U${panels - 1}-L${panels}`];

/** Verticals, with one diagonal in each inner panel, which falls or rises towards midspan. */
function withVerticals(fallsInwards: boolean): Preset<typeof keys> {
  return truss(2, (panels) => {
    const upper = range(1, panels - 1);
    const diagonal = (i: number): string => (i < panels / 2 === fallsInwards ? `U${i}-L${i + 1}` : `L${i}-U${i + 1}`);
    return {
      upper,
      members: [...endPosts(panels), ...upper.map((i) => `L${i}-U${i}`), ...range(1, panels - 2).map(diagonal)],
    };
  });
}

export const pratt = withVerticals(true);
export const howe = withVerticals(false);

export const warren = truss(1, (panels) => {
  const upper = range(1, panels);
  return { upper, setBack: 1, members: upper.flatMap((i) => [`L${i - 1}-U${i}`, `U${i}-L${i}`]) };
});

/** Each K opens towards midspan, where the one unbroken vertical stands. */
export const kTruss = truss(4, (panels) => {
  if (panels % 2 !== 0) throw new Refusal(message('preset.even', { panels }), ['panels']);
  const centre = panels / 2;
  const upper = range(1, panels - 1);
  const middle = upper.filter((i) => i !== centre);
  const letterK = (i: number): string[] => {
    const next = i + Math.sign(centre - i);
    return [`L${i}-M${i}`, `M${i}-U${i}`, `M${i}-U${next}`, `M${i}-L${next}`];
  };
  return { upper, middle, members: [...endPosts(panels), `L${centre}-U${centre}`, ...middle.flatMap(letterK)] };
});
