import type { Carrier } from './carrier.js';

export const areaCarrier: Carrier = { carry: () => [] };
