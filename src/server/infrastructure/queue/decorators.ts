import { Reflector } from '@nestjs/core';
import type { QueueDefinition } from './queue.js';

export const Processor = Reflector.createDecorator<{ queue: QueueDefinition<unknown>; concurrency: number }>();

/** Makes a method of a worker's provider the processor of a queue. It is called with each job's data. */
export function Processes<Data>(queue: QueueDefinition<Data>, { concurrency = 1 } = {}): MethodDecorator {
  return Processor({ queue, concurrency });
}

/**
 * Runs a method of a worker's provider at start and then periodically, to enqueue the work that the database says
 * is owed. Every worker runs it, on a timer of its own, so it needs neither Redis nor a leader.
 */
export const Sweeps = Reflector.createDecorator<{ everyMs: number }>();
