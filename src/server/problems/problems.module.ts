import { Module } from '@nestjs/common';
import { AuthoringController } from './authoring/authoring.controller.js';
import { AuthoringService } from './authoring/authoring.service.js';
import { BankController } from './bank/bank.controller.js';
import { BrowsingService } from './bank/browsing.service.js';
import { EditingService } from './bank/editing.service.js';
import { ExportsController } from './exports/exports.controller.js';
import { ExportsService } from './exports/exports.service.js';
import { LibraryController } from './library/library.controller.js';
import { Library } from './library/library.js';
import { LibraryService } from './library/library.service.js';

@Module({
  controllers: [BankController, AuthoringController, ExportsController, LibraryController],
  providers: [AuthoringService, BrowsingService, EditingService, ExportsService, Library, LibraryService],
  exports: [Library],
})
export class ProblemsModule {}
