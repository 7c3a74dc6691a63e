import { Controller, Delete, Get, Post } from '@nestjs/common';
import { Allow, Caller } from '../../identity/access/allow.js';
import type { Auth } from '../../identity/access/auth.js';
import { IdParam } from '../../infrastructure/http/id-param.js';
import { Returns } from '../../infrastructure/http/returns.js';
import { assignmentReply, type AssignmentReply } from '../assignment.schemas.js';
import { publicationReply, type PublicationReply } from './publication.schemas.js';
import { PublishingService } from './publishing.service.js';

@Controller('assignments/:id')
export class PublishingController {
  constructor(private readonly publishing: PublishingService) {}

  @Post('publish')
  @Allow('instructor')
  @Returns(publicationReply, 202)
  publish(@Caller() auth: Auth, @IdParam() id: string): Promise<PublicationReply> {
    return this.publishing.publish(auth, id);
  }

  @Get('publication')
  @Allow('staff')
  @Returns(publicationReply)
  getPublication(@Caller() auth: Auth, @IdParam() id: string): Promise<PublicationReply> {
    return this.publishing.progress(auth, id);
  }

  @Delete('publication')
  @Allow('instructor')
  @Returns(publicationReply)
  unpublish(@Caller() auth: Auth, @IdParam() id: string): Promise<PublicationReply> {
    return this.publishing.unpublish(auth, id);
  }

  @Post('release')
  @Allow('instructor')
  @Returns(assignmentReply)
  release(@Caller() auth: Auth, @IdParam() id: string): Promise<AssignmentReply> {
    return this.publishing.setReleased(auth, id, true);
  }

  @Delete('release')
  @Allow('instructor')
  @Returns(assignmentReply)
  withdrawRelease(@Caller() auth: Auth, @IdParam() id: string): Promise<AssignmentReply> {
    return this.publishing.setReleased(auth, id, false);
  }
}
