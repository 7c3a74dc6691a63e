import { Module } from '@nestjs/common';
import { CoursesController } from './courses.controller.js';
import { CoursesService } from './courses.service.js';
import { InvitationsService } from './members/invitations.service.js';
import { MembersController } from './members/members.controller.js';
import { MembersService } from './members/members.service.js';
import { RosterChanges } from './members/roster-changes.js';
import { RostersController } from './rosters/rosters.controller.js';
import { RostersService } from './rosters/rosters.service.js';

@Module({
  controllers: [CoursesController, MembersController, RostersController],
  providers: [CoursesService, InvitationsService, MembersService, RosterChanges, RostersService],
})
export class CoursesModule {}
