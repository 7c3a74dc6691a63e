import { expressions } from './expressions.js';
import { problems } from './problems.js';
import { geometry } from './geometry.js';
import { structure } from './structure.js';
import { figures } from './figures.js';
import { presets } from './presets.js';

/** What authors read about their problem files, whose keywords are English too. */
export const authoring = { ...expressions, ...problems, ...geometry, ...structure, ...figures, ...presets };
