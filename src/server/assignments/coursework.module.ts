import { Module } from '@nestjs/common';
import { ProblemCache } from '../variants/problem-cache.js';
import { VariantEngine } from '../variants/variant-engine.js';
import { AssignmentJobs } from './assignment-jobs.js';

/** What the coursework features share, in the API and in the worker. */
@Module({
  providers: [AssignmentJobs, ProblemCache, VariantEngine],
  exports: [AssignmentJobs, ProblemCache, VariantEngine],
})
export class CourseworkModule {}
