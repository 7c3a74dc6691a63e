import { Module } from '@nestjs/common';
import { CourseworkModule } from '../assignments/coursework.module.js';
import { VariantsModule } from '../variants/variants.module.js';
import { DraftsService } from './drafts.service.js';
import { HistoryService } from './history.service.js';
import { RulesCache } from './rules-cache.js';
import { SubmissionPool } from './submission-pool.js';
import { SubmissionStore } from './submission-store.js';
import { SubmissionsController } from './submissions.controller.js';
import { SubmitService } from './submit.service.js';
import { Worksheets } from './worksheets.js';

@Module({
  imports: [CourseworkModule, VariantsModule],
  controllers: [SubmissionsController],
  providers: [SubmitService, SubmissionPool, SubmissionStore, RulesCache, Worksheets, HistoryService, DraftsService],
})
export class SubmissionsModule {}
