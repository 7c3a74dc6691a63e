import { WebModule } from '../web/web.module.js';
import type { FeatureGroup } from './feature-group.js';

export const web: FeatureGroup = { api: [WebModule], worker: [] };
