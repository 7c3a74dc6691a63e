import { Module } from '@nestjs/common';
import { GradebookModule } from '../gradebook/gradebook.module.js';
import { PersonalDataController } from './personal-data.controller.js';
import { PersonalDataService } from './personal-data.service.js';

/** Apart from identity, which the coursework that it gathers depends on. */
@Module({ imports: [GradebookModule], controllers: [PersonalDataController], providers: [PersonalDataService] })
export class PersonalDataModule {}
