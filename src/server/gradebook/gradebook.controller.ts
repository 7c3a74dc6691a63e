import { Body, Controller, Get, Put, Query, type StreamableFile } from '@nestjs/common';
import { Allow, Caller } from '../identity/access/allow.js';
import type { Auth } from '../identity/access/auth.js';
import { IdParam } from '../infrastructure/http/id-param.js';
import { pageQuery, type Page, type PageQuery } from '../infrastructure/http/paging.js';
import { Returns, ReturnsFile } from '../infrastructure/http/returns.js';
import { localeQuery, type LocaleQuery } from '../variants/locale-query.js';
import { AuditService } from './audit.service.js';
import * as schemas from './gradebook.schemas.js';
import { GradebookService } from './gradebook.service.js';
import { StudentWorkService } from './student-work.service.js';

@Controller()
export class GradebookController {
  constructor(
    private readonly gradebook: GradebookService,
    private readonly work: StudentWorkService,
    private readonly audit: AuditService,
  ) {}

  @Get('courses/:id/grades')
  @Allow('staff')
  @Returns(schemas.courseGradePage)
  listCourseGrades(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: pageQuery }) query: PageQuery,
  ): Promise<schemas.CourseGradePage> {
    return this.gradebook.ofCourse(auth, id, query);
  }

  @Get('courses/:id/grades.csv')
  @Allow('staff')
  @ReturnsFile('text/csv')
  exportCourseGrades(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: schemas.exportQuery }) query: schemas.ExportQuery,
  ): Promise<StreamableFile> {
    return this.gradebook.exportCourse(auth, id, query);
  }

  @Get('assignments/:id/grades')
  @Allow('staff')
  @Returns(schemas.assignmentGradePage)
  listGrades(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: schemas.gradesQuery }) query: PageQuery,
  ): Promise<Page<schemas.AssignmentGrade>> {
    return this.gradebook.ofAssignment(auth, id, query);
  }

  @Get('assignments/:id/grades.csv')
  @Allow('staff')
  @ReturnsFile('text/csv')
  exportGrades(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: schemas.exportQuery }) query: schemas.ExportQuery,
  ): Promise<StreamableFile> {
    return this.gradebook.exportAssignment(auth, id, query);
  }

  @Get('assignments/:id/grade-changes')
  @Allow('staff')
  @Returns(schemas.gradeChangePage)
  listGradeChanges(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: schemas.auditQuery }) query: schemas.AuditQuery,
  ): Promise<Page<schemas.GradeChangeReply>> {
    return this.audit.list(auth, id, query);
  }

  @Get('assignments/:id/students/:userId')
  @Allow('staff')
  @Returns(schemas.studentWorkReply)
  getStudentWork(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @IdParam('userId') userId: string,
    @Query({ schema: localeQuery }) query: LocaleQuery,
  ): Promise<schemas.StudentWorkReply> {
    return this.work.get(auth, id, userId, query);
  }

  @Put('assignments/:id/students/:userId/override')
  @Allow('instructor')
  @Returns(schemas.studentWorkReply)
  overrideGrade(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @IdParam('userId') userId: string,
    @Body({ schema: schemas.overrideInput }) input: schemas.OverrideInput,
  ): Promise<schemas.StudentWorkReply> {
    return this.work.override(auth, id, userId, input);
  }
}
