import { Controller, Get } from '@nestjs/common';
import { z } from 'zod';
import { Allow } from '../identity/access/allow.js';
import { Returns } from '../infrastructure/http/returns.js';
import { QueueBackend } from '../infrastructure/queue/backend.js';
import { Jobs } from '../infrastructure/queue/jobs.js';

const counts = z.object({ waiting: z.int(), active: z.int(), delayed: z.int(), failed: z.int() });
const queues = z
  .object({
    backend: z.enum(['postgres', 'redis']),
    items: z.array(z.object({ name: z.string(), counts: counts.nullable().describe('Null while it does not answer') })),
  })
  .meta({ id: 'Queues' });

@Controller('queues')
export class QueuesController {
  constructor(
    private readonly jobs: Jobs,
    private readonly backend: QueueBackend,
  ) {}

  @Get()
  @Allow('administrator')
  @Returns(queues)
  async list(): Promise<z.infer<typeof queues>> {
    return { backend: this.backend.name, items: await this.jobs.states() };
  }
}
