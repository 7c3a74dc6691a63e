import type { Type } from '@nestjs/common';

export interface FeatureGroup {
  /** The modules that answer requests. */
  api: Type[];
  /** The modules that process jobs and run sweeps. */
  worker: Type[];
}
