import { Module } from '@nestjs/common';
import { CourseworkModule } from '../assignments/coursework.module.js';
import { RegradesController } from './regrades.controller.js';
import { RegradesService } from './regrades.service.js';

@Module({ imports: [CourseworkModule], controllers: [RegradesController], providers: [RegradesService] })
export class RegradingModule {}
