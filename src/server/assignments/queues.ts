import { defineQueue } from '../infrastructure/queue/queue.js';

export interface AssignmentJob {
  assignmentId: string;
}

/** Gives a variant of each item to everyone who lacks one. */
export const variantQueue = defineQueue<AssignmentJob>('variants');

/** Looks at the standings whose `reviewAt` has come. */
export const reviewQueue = defineQueue<AssignmentJob>('reviews');
