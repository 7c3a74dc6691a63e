import * as z from 'zod';
import { FORCE, INTENSITY, MOMENT } from '../../../quantities/dimension.js';
import { angle, curve, direction, length, name, position, pure, quantity, relation } from '../../fields.js';

const MOST_POINTS = 500;
const MOST_MEMBERS = 1500;
const MOST_LOADS = 1000;
/** Of bodies, pulleys, cables and contacts, each; and of the steps in a cable's path. */
const MOST_PARTS = 100;
const MOST_UNKNOWNS = 20;

function named<Item extends z.ZodType>(item: Item, most: number): z.ZodRecord<typeof name, Item> {
  return z.record(name, item).refine((items) => Object.keys(items).length <= most, {
    error: most === MOST_POINTS ? 'structure.tooManyPoints' : 'structure.tooManyParts',
  });
}

const point = z.union([
  position,
  z.strictObject({
    from: name.describe('The point that this one is measured from.'),
    offset: position.describe('How far it lies from that point.'),
    rotate: angle.optional().describe('Turns the offset counter-clockwise.'),
  }),
]);

const body = z.strictObject({
  points: z.array(name).max(MOST_POINTS).describe('Where the body is pinned, supported, tied or loaded.'),
});

const supportType = z.enum(['pin', 'fixed', 'roller']);
const support = z.union([
  supportType,
  z.strictObject({
    type: supportType.describe('A pin gives a force, a roller a force along its normal, and fixed a moment too.'),
    normal: direction.optional().describe("The line of a roller's reaction; vertical by default."),
  }),
]);

const force = quantity(FORCE);
const intensity = quantity(INTENSITY);

/** One object for every kind of load, so that a misspelt key is named as such. */
const load = z.strictObject({
  at: name.optional().describe('The point where a force acts.'),
  force: z.tuple([force, force]).optional().describe('A force by its x and y components.'),
  magnitude: force.optional().describe('The size of a force along `direction`.'),
  weight: force.optional().describe('A force along -y.'),
  direction: direction.optional().describe('An angle counter-clockwise from +x, or a vector.'),
  on: z
    .string()
    .optional()
    .describe('The body that takes a couple or distributed load, or the pulley that takes a couple.'),
  couple: quantity(MOMENT).optional().describe('A couple, counter-clockwise positive.'),
  from: name.optional().describe('The point where a distributed load starts.'),
  to: name.optional().describe('The point where a distributed load ends.'),
  intensity: z
    .union([curve('s', INTENSITY), z.tuple([intensity, intensity])])
    .optional()
    .describe('Force per length: one value, [start, end], or a formula in s, the distance from `from`.'),
  projected: z.boolean().optional().describe('Whether the intensity is per horizontal length.'),
});

const pulley = z.strictObject({
  at: name.describe('The point at its centre.'),
  radius: length.describe('0 for an ideal small pulley.'),
  fixedTo: name.optional().describe('The body that it is part of.'),
  friction: pure.optional().describe('The coefficient of belt friction, on a drum that does not turn freely.'),
});

const pass = z.strictObject({
  over: name.describe('The pulley.'),
  wrap: z.enum(['cw', 'ccw']).optional().describe("The cable's sense of travel round the pulley."),
  turns: pure.optional().describe('Whole turns added to the angle of contact.'),
  angle: angle.optional().describe('The whole angle of contact, in place of the one that the geometry gives.'),
});

const contact = z.strictObject({
  on: name.describe('The body, or bare point, that the normal force pushes along `normal`.'),
  against: name.optional().describe('The other body or bare point; the ground by default.'),
  at: z
    .union([name, z.array(name).min(1).max(2)])
    .optional()
    .describe('The point of contact, or the two ends of a flat face.'),
  normal: direction.describe('The direction of the push on `on`.'),
  friction: z
    .union([z.literal('rough'), pure])
    .optional()
    .describe('The coefficient of friction, or rough for no slip. Without it the contact is smooth.'),
});

export const structureSchema = z.strictObject({
  type: z.literal('structure').describe('Plane equilibrium: trusses, frames, beams, pulleys and friction.'),
  points: named(point, MOST_POINTS).describe('Each point is a pin that joins everything that names it.'),
  members: z.array(z.string()).max(MOST_MEMBERS).optional().describe('Two-force bars, such as A-B.'),
  bodies: named(body, MOST_PARTS).optional().describe('Rigid bodies.'),
  supports: named(support, MOST_POINTS).optional().describe('Supports, by the point that each holds.'),
  loads: z.array(load).max(MOST_LOADS).optional().describe('Forces, couples and distributed loads.'),
  pulleys: named(pulley, MOST_PARTS).optional().describe('Pulleys and drums.'),
  cables: named(
    z
      .array(z.union([name, pass]))
      .min(2)
      .max(MOST_PARTS),
    MOST_PARTS,
  )
    .optional()
    .describe('Each cable is a path of points and pulleys.'),
  contacts: named(contact, MOST_PARTS).optional().describe('Surfaces that only push, with or without friction.'),
  unknowns: z.array(name).max(MOST_UNKNOWNS).optional().describe('Names that load sizes may use, linearly.'),
  given: z
    .record(z.string(), relation)
    .optional()
    .describe('Results that are known. A value may be linear in other results.'),
  search: z
    .record(name, z.tuple([quantity(), quantity()]))
    .optional()
    .describe('One name that may stand anywhere, and its bounds.'),
});

export type StructureTree = z.output<typeof structureSchema>;
export type LoadTree = z.output<typeof load>;
export type PulleyTree = z.output<typeof pulley>;
export type PassTree = z.output<typeof pass>;
export type ContactTree = z.output<typeof contact>;
