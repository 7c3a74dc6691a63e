import { createRequire } from 'node:module';
import type * as Engine from '../src/engine/index.js';

/** The library as it is installed: tsx's own compilation of the sources would run at another speed. */
export const engine: typeof Engine = createRequire(__filename)('varignon');
