import { areaCarrier } from './carried/area.js';
import type { Carrier } from './carried/carrier.js';
import { lineCarrier } from './carried/line.js';
import { solidCarrier } from './carried/solid.js';
import { structureCarrier } from './carried/structure.js';
import { AREA_MISTAKES } from './mistakes/area/index.js';
import { LINE_MISTAKES } from './mistakes/line/index.js';
import type { Mistake } from './mistakes/mistake.js';
import { SOLID_MISTAKES } from './mistakes/solid/index.js';
import { STRUCTURE_MISTAKES } from './mistakes/structure/index.js';

/** What is known of how students go wrong with one type of model. */
export interface Tutor {
  readonly mistakes: readonly Mistake[];
  readonly carrier: Carrier;
}

/** By the `type` of the solved model. */
export const TUTORS: Readonly<Record<string, Tutor>> = {
  area: { mistakes: AREA_MISTAKES, carrier: areaCarrier },
  line: { mistakes: LINE_MISTAKES, carrier: lineCarrier },
  solid: { mistakes: SOLID_MISTAKES, carrier: solidCarrier },
  structure: { mistakes: STRUCTURE_MISTAKES, carrier: structureCarrier },
};
