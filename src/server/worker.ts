import { Module, type INestApplicationContext, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { workerModules } from './features/index.js';
import { InfrastructureModule, type Runtime } from './infrastructure/infrastructure.module.js';
import { nestLogger } from './infrastructure/logging/log.js';
import { Processors } from './infrastructure/queue/processors.js';
import { Sweeper } from './infrastructure/queue/sweeper.js';

@Module({ providers: [Processors, Sweeper] })
class WorkerModule {}

/** Starts processing jobs and sweeping. Closing the result lets the jobs in hand finish. */
export function startWorker(runtime: Runtime, features: Type[] = workerModules): Promise<INestApplicationContext> {
  return NestFactory.createApplicationContext(
    { module: WorkerModule, imports: [InfrastructureModule.on(runtime), ...features] },
    { logger: nestLogger(runtime.log), abortOnError: false },
  );
}
