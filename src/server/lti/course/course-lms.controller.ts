import { Body, Controller, Get, Patch, Post, Query } from '@nestjs/common';
import { Allow, Caller } from '../../identity/access/allow.js';
import type { Auth } from '../../identity/access/auth.js';
import { IdParam } from '../../infrastructure/http/id-param.js';
import { pageOf, type Page } from '../../infrastructure/http/paging.js';
import { Returns } from '../../infrastructure/http/returns.js';
import { queuedReply, type QueuedReply } from '../../outgoing/delivery.schemas.js';
import {
  courseLmsView,
  linkChanges,
  lmsGradeQuery,
  lmsGradeView,
  resendBody,
  type CourseLmsView,
  type LinkChanges,
  type LmsGradeQuery,
  type LmsGradeView,
  type ResendBody,
} from './course-lms.schemas.js';
import { CourseLmsService } from './course-lms.service.js';
import { LmsGradesService } from './lms-grades.service.js';

@Controller()
export class CourseLmsController {
  constructor(
    private readonly lms: CourseLmsService,
    private readonly grades: LmsGradesService,
  ) {}

  @Get('courses/:id/lms')
  @Allow('staff')
  @Returns(courseLmsView)
  get(@Caller() auth: Auth, @IdParam() id: string): Promise<CourseLmsView> {
    return this.lms.get(auth, id);
  }

  @Get('courses/:id/lms/grades')
  @Allow('staff')
  @Returns(pageOf(lmsGradeView))
  listGrades(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: lmsGradeQuery }) query: LmsGradeQuery,
  ): Promise<Page<LmsGradeView>> {
    return this.grades.list(auth, id, query);
  }

  @Post('courses/:id/lms/grades/resend')
  @Allow('instructor')
  @Returns(queuedReply, 202)
  resend(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Body({ schema: resendBody }) body: ResendBody,
  ): Promise<QueuedReply> {
    return this.grades.resend(auth, id, body);
  }

  @Post('courses/:id/lms/roster')
  @Allow('instructor')
  @Returns(null, 202)
  requestRoster(@Caller() auth: Auth, @IdParam() id: string): Promise<void> {
    return this.lms.requestRoster(auth, id);
  }

  @Patch('lti/links/:id')
  @Allow('instructor')
  @Returns(null, 204)
  changeLink(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Body({ schema: linkChanges }) body: LinkChanges,
  ): Promise<void> {
    return this.lms.changeLink(auth, id, body);
  }
}
