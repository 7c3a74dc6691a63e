import type { Carrier } from './carrier.js';

export const lineCarrier: Carrier = { carry: () => [] };
