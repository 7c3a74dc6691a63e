import type { Type } from '@nestjs/common';

/** The features that answer requests. */
export const apiModules: Type[] = [
  // Accounts and problems

  // Coursework

  // Other systems
];

/** The features that process jobs and run sweeps. */
export const workerModules: Type[] = [
  // Coursework

  // Other systems
];
