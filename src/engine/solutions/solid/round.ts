import type { Turned } from '../../mechanics/solid/form.js';
import { message } from '../../messages/message.js';
import { LENGTH } from '../../quantities/dimension.js';
import { calc, inNumbers, named, type Arithmetic } from '../arithmetic.js';
import { introduce, type Size } from '../geometry/parts.js';
import type { Sheet } from '../sheet.js';
import { needsVolume, writeAlong, writeAxial, writeMass } from './common.js';
import { symbolFor, type SolidTask } from './task.js';

interface RoundFormulas {
  readonly volume: Arithmetic;
  /** From the centre of the flat face, or of the sphere, to the centre of mass. */
  readonly arm?: Arithmetic;
  readonly axial: Arithmetic;
  readonly transverse: Arithmetic;
}

type Symbols = Record<'m' | 'r' | 'h', Arithmetic>;

/** The table at the back of the book. */
const ROUND = {
  cylinder: ({ m, r, h }) => ({
    volume: calc`pi * ${r}^2 * ${h}`,
    arm: calc`${h} / 2`,
    axial: calc`${m} * ${r}^2 / 2`,
    transverse: calc`${m} * (3 * ${r}^2 + ${h}^2) / 12`,
  }),
  cone: ({ m, r, h }) => ({
    volume: calc`pi * ${r}^2 * ${h} / 3`,
    arm: calc`${h} / 4`,
    axial: calc`3 * ${m} * ${r}^2 / 10`,
    transverse: calc`3 * ${m} * (4 * ${r}^2 + ${h}^2) / 80`,
  }),
  sphere: ({ m, r }) => ({
    volume: calc`4 * pi * ${r}^3 / 3`,
    axial: calc`2 * ${m} * ${r}^2 / 5`,
    transverse: calc`2 * ${m} * ${r}^2 / 5`,
  }),
  hemisphere: ({ m, r }) => ({
    volume: calc`2 * pi * ${r}^3 / 3`,
    arm: calc`3 * ${r} / 8`,
    axial: calc`2 * ${m} * ${r}^2 / 5`,
    transverse: calc`83 * ${m} * ${r}^2 / 320`,
  }),
} satisfies Record<string, (symbols: Symbols) => RoundFormulas>;

export function writeRound(sheet: Sheet, task: SolidTask, shape: keyof typeof ROUND, form: Turned): void {
  const [r, h] = [named('r', form.outer(0)), named('h', form.to)];
  const { volume, arm, axial, transverse }: RoundFormulas = ROUND[shape]({ m: symbolFor(task.mass), r, h });
  const sizes: Size[] = shape.endsWith('sphere')
    ? [[r, LENGTH]]
    : [
        [r, LENGTH],
        [h, LENGTH],
      ];
  introduce(sheet, task.label, message(`shape.${shape}`), sizes);
  if (needsVolume(task)) sheet.derive(volume, task.volume);
  writeMass(sheet, task, symbolFor(task.volume));
  if (task.needs.axes.length > 0 && (shape === 'cone' || shape === 'hemisphere'))
    sheet.say(message(`working.centreOf.${shape}`));
  writeAlong(sheet, task, form.origin, form.axis, arm && inNumbers(arm));
  writeAxial(sheet, task, form.axis, axial, transverse);
}
