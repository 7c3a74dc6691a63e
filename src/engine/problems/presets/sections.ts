import * as z from 'zod';
import { length, position } from '../../mechanics/fields.js';
import { message } from '../../messages/message.js';
import { Refusal } from '../../messages/refusal.js';
import type { DataMap } from '../file/data.js';
import { expr, preset, type Preset } from './preset.js';

const keys = {
  width: length.describe('The width of a flange, web included.'),
  height: length.describe('The overall height.'),
  thickness: length.optional().describe('The thickness of flanges and webs alike.'),
  flange: length.optional().describe('The thickness of the horizontal plates.'),
  web: length.optional().describe('The thickness of the vertical plates.'),
  corner: position.optional().describe('The lower left corner of the box round the section; the origin by default.'),
  mirrored: z.boolean().default(false).describe('Swaps left and right.'),
  inverted: z.boolean().default(false).describe('Swaps top and bottom.'),
};

type Term = string | number;

/** Expressions for the width b, height h, and the thicknesses of flange and web. */
interface Sizes {
  readonly b: Term;
  readonly h: Term;
  readonly tf: Term;
  readonly tw: Term;
}

type Plate = readonly [x: Term, y: Term, width: Term, height: Term, hole?: true];

function section(platesOf: (sizes: Sizes) => Plate[], overallWidth = ({ b }: Sizes): Term => b): Preset<typeof keys> {
  return preset(
    keys,
    ({ width, height, thickness, flange = thickness, web = thickness, corner, mirrored, inverted }) => {
      if (!flange || !web) throw new Refusal(message('preset.thickness'));
      const sizes = { b: width.written, h: height.written, tf: flange.written, tw: web.written };
      const placed = (axis: 0 | 1, start: Term, size: Term, flipped: boolean, overall: Term): Term => {
        const within = flipped ? expr`${overall} - ${start} - ${size}` : start;
        return corner ? expr`${corner[axis]} + ${within}` : within;
      };
      const parts = platesOf(sizes).map(([x, y, across, up, hole]): DataMap => ({
        shape: 'rectangle',
        corner: [placed(0, x, across, mirrored, overallWidth(sizes)), placed(1, y, up, inverted, sizes.h)],
        width: across,
        height: up,
        ...(hole && { hole }),
      }));
      return { type: 'area', parts };
    },
  );
}

const bottomFlange = ({ b, tf }: Sizes): Plate => [0, 0, b, tf];
const topFlange = ({ b, h, tf }: Sizes, x: Term = 0): Plate => [x, expr`${h} - ${tf}`, b, tf];
const innerWeb = ({ h, tf, tw }: Sizes, x: Term): Plate => [x, tf, tw, expr`${h} - 2 * ${tf}`];
const centred = ({ b, tw }: Sizes): Term => expr`(${b} - ${tw}) / 2`;
const overhang = ({ b, tw }: Sizes): Term => expr`${b} - ${tw}`;

export const iSection = section((s) => [topFlange(s), innerWeb(s, centred(s)), bottomFlange(s)]);
export const tee = section((s) => [topFlange(s), [centred(s), 0, s.tw, expr`${s.h} - ${s.tf}`]]);
export const angleSection = section((s) => [
  [0, 0, s.tw, s.h],
  [s.tw, 0, overhang(s), s.tf],
]);
export const channel = section((s) => [topFlange(s), innerWeb(s, 0), bottomFlange(s)]);

export const zed = section(
  (s) => [topFlange(s, overhang(s)), innerWeb(s, overhang(s)), bottomFlange(s)],
  ({ b, tw }) => expr`2 * ${b} - ${tw}`,
);

export const box = section(({ b, h, tf, tw }) => [
  [0, 0, b, h],
  [tw, tf, expr`${b} - 2 * ${tw}`, expr`${h} - 2 * ${tf}`, true],
]);
