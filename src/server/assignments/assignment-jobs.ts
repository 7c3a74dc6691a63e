import { Injectable } from '@nestjs/common';
import { Jobs } from '../infrastructure/queue/jobs.js';
import { reviewQueue, variantQueue } from './queues.js';

/** Wakes the worker. What it must do is already in the database, so a lost job only costs a wait for the sweep. */
@Injectable()
export class AssignmentJobs {
  constructor(private readonly jobs: Jobs) {}

  deal(assignmentId: string): void {
    this.jobs.enqueue(variantQueue, { assignmentId }, { key: assignmentId });
  }

  review(assignmentId: string): void {
    this.jobs.enqueue(reviewQueue, { assignmentId }, { key: assignmentId });
  }
}
