import { Controller, Get, Query } from '@nestjs/common';
import { Allow, Caller } from '../identity/access/allow.js';
import type { Auth } from '../identity/access/auth.js';
import { IdParam } from '../infrastructure/http/id-param.js';
import { Returns } from '../infrastructure/http/returns.js';
import { localeQuery, type LocaleQuery } from '../variants/locale-query.js';
import { analyticsReply, type AnalyticsReply } from './analytics.schemas.js';
import { AnalyticsService } from './analytics.service.js';

@Controller()
export class AnalyticsController {
  constructor(private readonly analytics: AnalyticsService) {}

  @Get('assignments/:id/analytics')
  @Allow('staff')
  @Returns(analyticsReply)
  getAnalytics(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: localeQuery }) query: LocaleQuery,
  ): Promise<AnalyticsReply> {
    return this.analytics.ofAssignment(auth, id, query);
  }
}
