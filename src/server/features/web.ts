import type { FeatureGroup } from './feature-group.js';

export const web: FeatureGroup = { api: [], worker: [] };
