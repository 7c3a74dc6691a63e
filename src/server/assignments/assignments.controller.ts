import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { Allow, Caller } from '../identity/access/allow.js';
import type { Auth } from '../identity/access/auth.js';
import { IdParam } from '../infrastructure/http/id-param.js';
import { pageQuery, type Page, type PageQuery } from '../infrastructure/http/paging.js';
import { Returns } from '../infrastructure/http/returns.js';
import * as schemas from './assignment.schemas.js';
import { AssignmentsService } from './assignments.service.js';

@Controller()
export class AssignmentsController {
  constructor(private readonly assignments: AssignmentsService) {}

  @Post('courses/:id/assignments')
  @Allow('instructor')
  @Returns(schemas.assignmentReply, 201)
  createAssignment(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Body({ schema: schemas.assignmentInput }) input: schemas.AssignmentInput,
  ): Promise<schemas.AssignmentReply> {
    return this.assignments.create(auth, id, input);
  }

  @Get('courses/:id/assignments')
  @Allow('staff')
  @Returns(schemas.assignmentPage)
  listAssignments(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: pageQuery }) query: PageQuery,
  ): Promise<Page<schemas.AssignmentReply>> {
    return this.assignments.list(auth, id, query);
  }

  @Get('assignments/:id')
  @Allow('staff')
  @Returns(schemas.assignmentReply)
  getAssignment(@Caller() auth: Auth, @IdParam() id: string): Promise<schemas.AssignmentReply> {
    return this.assignments.get(auth, id);
  }

  @Patch('assignments/:id')
  @Allow('instructor')
  @Returns(schemas.assignmentReply)
  updateAssignment(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Body({ schema: schemas.assignmentChanges }) changes: schemas.AssignmentChanges,
  ): Promise<schemas.AssignmentReply> {
    return this.assignments.update(auth, id, changes);
  }

  @Delete('assignments/:id')
  @Allow('instructor')
  @Returns(null, 204)
  deleteAssignment(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: schemas.removalQuery }) query: schemas.RemovalQuery,
  ): Promise<void> {
    return this.assignments.remove(auth, id, query);
  }
}
