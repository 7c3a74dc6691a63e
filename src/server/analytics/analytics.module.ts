import { Module } from '@nestjs/common';
import { CourseworkModule } from '../assignments/coursework.module.js';
import { AnalyticsController } from './analytics.controller.js';
import { AnalyticsService } from './analytics.service.js';

@Module({ imports: [CourseworkModule], controllers: [AnalyticsController], providers: [AnalyticsService] })
export class AnalyticsModule {}
