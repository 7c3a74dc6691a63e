import * as z from 'zod';
import { MODEL_TYPES } from '../../mechanics/models.js';
import type { Preset } from './preset.js';
import { angleSection, box, channel, iSection, tee, zed } from './sections.js';
import { slope } from './slope.js';
import { tackle } from './tackle.js';
import { howe, kTruss, pratt, warren } from './trusses.js';

/** These may also stand among the `parts` of an area. */
export const SECTION_PRESETS: Readonly<Record<string, Preset>> = {
  I: iSection,
  T: tee,
  L: angleSection,
  C: channel,
  Z: zed,
  box,
};

export const STRUCTURE_PRESETS: Readonly<Record<string, Preset>> = { pratt, howe, warren, K: kTruss, tackle, slope };

/** The keys of a type of model, which may stand beside a preset's own. */
export function modelShape(type: string): z.ZodRawShape {
  const schema = MODEL_TYPES[type]?.schema;
  const object = schema instanceof z.ZodPipe ? schema.in : schema;
  return object instanceof z.ZodObject ? object.shape : {};
}
