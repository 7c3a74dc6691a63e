import { Module } from '@nestjs/common';
import { Regrader } from '../regrading/regrader.worker.js';
import { Dealer } from '../variants/dealer.worker.js';
import { Closer } from './closing/closer.worker.js';
import { CourseworkModule } from './coursework.module.js';

@Module({ imports: [CourseworkModule], providers: [Dealer, Closer, Regrader] })
export class CourseworkWorkerModule {}
