import { Module } from '@nestjs/common';
import { AssignmentsController } from './assignments.controller.js';
import { AssignmentsService } from './assignments.service.js';
import { CopyingController } from './copying/copying.controller.js';
import { CopyingService } from './copying/copying.service.js';
import { CourseworkModule } from './coursework.module.js';
import { ExtensionsController } from './extensions/extensions.controller.js';
import { ExtensionsService } from './extensions/extensions.service.js';
import { PublishingController } from './publishing/publishing.controller.js';
import { PublishingService } from './publishing/publishing.service.js';
import { SittingController } from './sitting/sitting.controller.js';
import { SittingService } from './sitting/sitting.service.js';

@Module({
  imports: [CourseworkModule],
  controllers: [
    AssignmentsController,
    PublishingController,
    SittingController,
    ExtensionsController,
    CopyingController,
  ],
  providers: [AssignmentsService, PublishingService, SittingService, ExtensionsService, CopyingService],
  exports: [AssignmentsService, PublishingService],
})
export class AssignmentsModule {}
