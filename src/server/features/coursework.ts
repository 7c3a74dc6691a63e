import type { FeatureGroup } from './feature-group.js';

export const coursework: FeatureGroup = { api: [], worker: [] };
