import type { Type } from '@nestjs/common';
import { CoursesModule } from './courses/courses.module.js';
import { IdentityWorkerModule } from './identity/housekeeping.js';
import { IdentityModule } from './identity/identity.module.js';

/** The features that answer requests. */
export const apiModules: Type[] = [
  // Accounts and problems
  IdentityModule,
  CoursesModule,

  // Coursework

  // Other systems
];

/** The features that process jobs and run sweeps. */
export const workerModules: Type[] = [
  IdentityWorkerModule,

  // Coursework

  // Other systems
];
