import type { Carrier } from './carrier.js';

export const structureCarrier: Carrier = { carry: () => [] };
