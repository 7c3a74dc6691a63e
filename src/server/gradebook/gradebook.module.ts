import { Module } from '@nestjs/common';
import { CourseworkModule } from '../assignments/coursework.module.js';
import { AuditService } from './audit.service.js';
import { GradebookController } from './gradebook.controller.js';
import { GradebookService } from './gradebook.service.js';
import { PersonalWorkService } from './personal-work.js';
import { StudentWorkService } from './student-work.service.js';

@Module({
  imports: [CourseworkModule],
  controllers: [GradebookController],
  providers: [GradebookService, StudentWorkService, AuditService, PersonalWorkService],
  exports: [PersonalWorkService],
})
export class GradebookModule {}
