import { Module } from '@nestjs/common';
import { CourseworkModule } from '../assignments/coursework.module.js';
import { OutgoingModule } from '../outgoing/outgoing.module.js';
import { CourseLmsController } from './course/course-lms.controller.js';
import { CourseLmsService } from './course/course-lms.service.js';
import { LmsGradesService } from './course/lms-grades.service.js';
import { LtiHousekeeping } from './housekeeping.js';
import { PlatformKeys } from './keys/platform-keys.js';
import { ToolKeys } from './keys/tool-keys.js';
import { Admission } from './launch/admission.js';
import { LaunchController } from './launch/launch.controller.js';
import { LaunchService } from './launch/launch.service.js';
import { Logins } from './launch/logins.js';
import { Links } from './linking/links.js';
import { SelectionsController } from './linking/selections.controller.js';
import { SelectionsService } from './linking/selections.service.js';
import { LineItems } from './passback/line-items.js';
import { PassbackMetrics } from './passback/passback-metrics.js';
import { PassbackWorker } from './passback/passback.worker.js';
import { ScoreRecords } from './passback/score-records.js';
import { ScoreSender } from './passback/score-sender.js';
import { DiscoveryController } from './registration/discovery.controller.js';
import { DynamicRegistration } from './registration/dynamic-registration.js';
import { LmsInvitationsService } from './registration/invitations.service.js';
import { PlatformsController } from './registration/platforms.controller.js';
import { PlatformsService } from './registration/platforms.service.js';
import { ToolController } from './registration/tool.controller.js';
import { ToolService } from './registration/tool.service.js';
import { RosterWorker } from './roster/roster.worker.js';
import { AccessTokens } from './services/access-tokens.js';
import { LmsClient } from './services/lms-client.js';

const registration = [DynamicRegistration, LmsInvitationsService, PlatformsService, ToolKeys, ToolService];
const launch = [Admission, LaunchService, Links, Logins, PlatformKeys, SelectionsService];
const services = [AccessTokens, LmsClient, ToolKeys];
const passback = [LineItems, PassbackWorker, ScoreRecords, ScoreSender];

@Module({
  imports: [CourseworkModule, OutgoingModule],
  controllers: [
    DiscoveryController,
    PlatformsController,
    ToolController,
    LaunchController,
    SelectionsController,
    CourseLmsController,
  ],
  providers: [...registration, ...launch, CourseLmsService, LmsGradesService, PassbackMetrics],
})
export class LtiModule {}

@Module({ imports: [OutgoingModule], providers: [...services, ...passback, RosterWorker, LtiHousekeeping] })
export class LtiWorkerModule {}
