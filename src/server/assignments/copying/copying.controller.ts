import { Body, Controller, Post } from '@nestjs/common';
import { Allow, Caller } from '../../identity/access/allow.js';
import type { Auth } from '../../identity/access/auth.js';
import { IdParam } from '../../infrastructure/http/id-param.js';
import { Returns } from '../../infrastructure/http/returns.js';
import { assignmentReply, type AssignmentReply } from '../assignment.schemas.js';
import * as schemas from './copying.schemas.js';
import { CopyingService } from './copying.service.js';

@Controller()
export class CopyingController {
  constructor(private readonly copying: CopyingService) {}

  @Post('assignments/:id/copies')
  @Allow('instructor')
  @Returns(assignmentReply, 201)
  copyAssignment(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Body({ schema: schemas.assignmentCopyInput }) input: schemas.AssignmentCopyInput,
  ): Promise<AssignmentReply> {
    return this.copying.copyAssignment(auth, id, input);
  }

  @Post('courses/:id/copies')
  @Allow('instructor')
  @Returns(schemas.courseCopyReply, 201)
  copyCourse(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Body({ schema: schemas.courseCopyInput }) input: schemas.CourseCopyInput,
  ): Promise<schemas.CourseCopyReply> {
    return this.copying.copyCourse(auth, id, input);
  }
}
