import { byFeature } from '../../by-feature.js';

/** Machine-made from the English. */
export default byFeature(import.meta.glob('./*.json', { eager: true, import: 'default' }));
