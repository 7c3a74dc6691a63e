import type { components } from './generated/schema.js';

/** A named schema of the OpenAPI document. */
export type Schema<Name extends keyof components['schemas']> = components['schemas'][Name];
