import { Module, type DynamicModule } from '@nestjs/common';
import { DiscoveryModule } from '@nestjs/core';
import { Clock } from './clock.js';
import { DatabasePool } from './database/pool.js';
import { PrismaService } from './database/prisma.service.js';
import { EnginePool, type EnginePoolOptions } from './engine/engine-pool.js';
import { Log } from './logging/log.js';
import { MarkedMethods } from './marked-methods.js';
import { Metrics } from './metrics.js';
import { QueueBackend } from './queue/backend.js';
import { Jobs } from './queue/jobs.js';
import { Settings } from './settings/settings.js';

/** What a process is given from outside. */
export interface Runtime {
  settings: Settings;
  log: Log;
  clock?: Clock;
  engine?: EnginePoolOptions;
}

/** The providers that every feature may inject. */
@Module({})
export class InfrastructureModule {
  static on({ settings, log, clock = new Clock(), engine }: Runtime): DynamicModule {
    const providers = [
      { provide: Settings, useValue: settings },
      { provide: Log, useValue: log },
      { provide: Clock, useValue: clock },
      { provide: EnginePool, useFactory: () => new EnginePool({ nice: settings.backgroundNice, ...engine }) },
      DatabasePool,
      PrismaService,
      QueueBackend,
      Jobs,
      MarkedMethods,
      Metrics,
    ];
    return { module: InfrastructureModule, global: true, imports: [DiscoveryModule], providers, exports: providers };
  }
}
