import type { FeatureGroup } from './feature-group.js';

export const integrations: FeatureGroup = { api: [], worker: [] };
