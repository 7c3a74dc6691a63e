export interface QueueDefinition<Data> {
  readonly name: string;
  /** How often a job is tried, with a pause that doubles from one second, before it is left to its sweep. */
  readonly attempts: number;
  /** Never set: it ties the queue to the type of its jobs. */
  readonly data?: Data;
}

const defined = new Map<string, QueueDefinition<unknown>>();

/**
 * Declares a queue. A job only points at work that the database records, so it carries ids, may run twice,
 * and may be lost: a sweep enqueues it again.
 */
export function defineQueue<Data extends object>(name: string, { attempts = 3 } = {}): QueueDefinition<Data> {
  const queue = { name, attempts };
  defined.set(name, queue);
  return queue;
}

export function definedQueues(): QueueDefinition<unknown>[] {
  return [...defined.values()];
}
