import { angle, length, pure, quantity } from '../../mechanics/fields.js';
import { message } from '../../messages/message.js';
import { Refusal } from '../../messages/refusal.js';
import { FORCE } from '../../quantities/dimension.js';
import type { DataMap } from '../file/data.js';
import { expr, preset, pullAt, weightAt } from './preset.js';

const keys = {
  angle: angle.describe('The slope, rising to the right.'),
  weight: quantity(FORCE).describe("The block's weight."),
  friction: pure.optional().describe('The coefficient of friction; smooth by default.'),
  pull: quantity(FORCE).optional().describe('The pull on the end E of the cord; by default the unknown P.'),
  counterweight: quantity(FORCE)
    .optional()
    .describe('A weight that hangs from the cord over a pulley, in place of a pull.'),
  width: length.optional().describe("The block's size along the slope. With a height, it lets the block tip."),
  height: length.optional().describe("The block's size square to the slope."),
  cordHeight: length.optional().describe('How far above the slope the cord is tied; half the height by default.'),
};

/** A block whose centre is G, on the contact `slope`, held by a cable `cord` that is parallel to it. */
export const slope = preset(keys, ({ angle, weight, friction, pull, counterweight, width, height, cordHeight }) => {
  if (pull && counterweight) throw new Refusal(message('preset.pullOrCounterweight'), ['counterweight']);
  if (!width !== !height || (cordHeight && !height)) throw new Refusal(message('preset.blockSize'));
  const upSlope = (from: string, along: string | number, out: string | number): DataMap => ({
    from,
    offset: [along, out],
    rotate: angle.written,
  });
  const sized = width && height;
  const size = width?.written ?? '1 m';
  const tiedAt = sized ? 'C' : 'G';
  const [reach, radius] = [expr`2.5 * ${size}`, expr`${size} / 4`];
  const blockPoints: DataMap = sized
    ? {
        A: [0, 0],
        B: upSlope('A', width.written, 0),
        G: upSlope('A', expr`${width} / 2`, expr`${height} / 2`),
        C: upSlope('A', width.written, cordHeight?.written ?? expr`${height} / 2`),
      }
    : { G: [0, 0] };
  const cordPoints: DataMap = counterweight
    ? { D: upSlope(tiedAt, reach, expr`-${radius}`), E: { from: 'D', offset: [radius, expr`-1.5 * ${size}`] } }
    : { E: upSlope(tiedAt, size, 0) };
  const face: DataMap = sized ? { on: 'block', at: ['A', 'B'] } : { on: 'G' };
  return {
    type: 'structure',
    points: { ...blockPoints, ...cordPoints },
    ...(sized && { bodies: { block: { points: ['G', 'C'] } } }),
    ...(counterweight && { supports: { D: 'pin' }, pulleys: { wheel: { at: 'D', radius } } }),
    cables: { cord: counterweight ? [tiedAt, 'wheel', 'E'] : [tiedAt, 'E'] },
    contacts: { slope: { ...face, normal: expr`${angle} + 90 deg`, ...(friction && { friction: friction.written }) } },
    unknowns: pull || counterweight ? [] : ['P'],
    loads: [weightAt('G', weight), counterweight ? weightAt('E', counterweight) : pullAt('E', pull, angle.written)],
  };
});
