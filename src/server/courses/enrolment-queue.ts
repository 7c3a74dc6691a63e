import { defineQueue } from '../infrastructure/queue/queue.js';

/** Says that a course has gained members, who may be owed variants. */
export const enrolmentQueue = defineQueue<{ courseId: string }>('enrolments');
