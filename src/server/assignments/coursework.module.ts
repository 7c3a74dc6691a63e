import { Module } from '@nestjs/common';
import { ProblemCache } from '../variants/problem-cache.js';
import { AssignmentJobs } from './assignment-jobs.js';

/** What the coursework features share, in the API and in the worker. */
@Module({ providers: [AssignmentJobs, ProblemCache], exports: [AssignmentJobs, ProblemCache] })
export class CourseworkModule {}
