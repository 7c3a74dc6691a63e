import { readFileSync } from 'node:fs';
import { packagePath } from '../src/server/infrastructure/package-files.js';

export const fixture = (...path: string[]) => packagePath('test', 'fixtures', ...path);
export const readFixture = (...path: string[]) => readFileSync(fixture(...path), 'utf8');

export const TEE_FILE = fixture('cases', 'area-tee-section.yaml');
export const TEE = readFileSync(TEE_FILE, 'utf8');
export const SLIP_OR_TIP = readFixture('cases', 'friction-tall-block.yaml');

/** The same tee with over 30,000 variants, so that each student of a large class gets their own. */
export const FINE_TEE = TEE.replaceAll('step: 1,', 'step: 0.05,');

export const FORCE = `
format: 1
title: A force
statement: Give the force.
answers:
  F: { value: 1250 N, unit: N }
`;

export type TeeParameters = Record<'b' | 'h' | 't', number>;

/** The answers to `TEE`, from its two rectangles. */
export function teeAnswers({ b, h, t }: TeeParameters): Record<'ybar' | 'Ix' | 'Iy', number> {
  const ybar = (b * (h + t / 2) + (h * h) / 2) / (b + h);
  const Ix = (b * t ** 3 + t * h ** 3) / 12 + b * t * (h + t / 2 - ybar) ** 2 + h * t * (h / 2 - ybar) ** 2;
  return { ybar, Ix, Iy: (t * b ** 3 + h * t ** 3) / 12 };
}

/** A Warren truss of `2 * joints - 3` members, loaded at each upper joint. */
export function warrenTruss(joints: number, otherKeys = {}): string {
  const indices = [...Array(joints).keys()];
  const lastOnGround = joints - 2 + (joints % 2);
  return JSON.stringify({
    ...otherKeys,
    format: 1,
    title: 'Warren truss',
    parameters: {
      a: { from: 2, to: 4, step: 0.05, unit: 'm' },
      h: { from: 2, to: 4, step: 0.05, unit: 'm' },
      P: { from: 1000, to: 9000, step: 100, unit: 'N' },
    },
    statement: 'Panels are {{a}} long and {{h}} tall, and each upper joint carries {{P}}. Find R and F.',
    model: {
      type: 'structure',
      points: Object.fromEntries(indices.map((i) => [`J${i}`, [`${i / 2} * a`, i % 2 ? 'h' : 0]])),
      members: indices.flatMap((i) => [i + 1, i + 2].filter((j) => j < joints).map((j) => `J${i}-J${j}`)),
      supports: { J0: 'pin', [`J${lastOnGround}`]: 'roller' },
      loads: indices.filter((i) => i % 2).map((i) => ({ at: `J${i}`, weight: 'P' })),
    },
    answers: {
      R: { value: 'reactions.J0.y', unit: 'N' },
      F: { value: 'members.J2J4.force', unit: 'N', kind: 'memberForce' },
    },
  });
}

const times = <Item>(count: number, make: (index: number) => Item) => Array.from({ length: count }, (_, i) => make(i));

/** Fractions, which are slow to typeset, up to the limit on one text. */
const formulas = (letter: string) => times(900, (i) => `$\\frac{${letter}_{${i}}}{2}$`).join(' ');

/** A problem near the format's limits on its file, texts and answers. */
const LONGEST = JSON.stringify({
  format: 1,
  title: 'A hundred formulas',
  parameters: { b: { from: 1, to: 9, step: 0.1, unit: 'm' }, h: { from: 1, to: 9, step: 0.1, unit: 'm' } },
  statement: `{{b}} {{h}} ${formulas('x')}`,
  hints: [...'pqrstuvwyz'].map(formulas),
  answers: Object.fromEntries(
    times(100, (i) => [`a${i}`, { value: `${i + 2} * b + h`, unit: 'm', kind: 'symbolic', variables: ['b', 'h'] }]),
  ),
});

/** The largest model and the longest file, each with wrong answers. */
export const HEAVIEST = [
  { source: warrenTruss(499), answers: { R: '1234 N', F: '5678 N T' } },
  {
    source: LONGEST,
    answers: Object.fromEntries(times(100, (i) => [`a${i}`, times(36, (j) => `1.${j}3b`).join('+')])),
  },
];
