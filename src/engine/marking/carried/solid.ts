import type { Carrier } from './carrier.js';

export const solidCarrier: Carrier = { carry: () => [] };
