import { CoursesModule } from '../courses/courses.module.js';
import { IdentityWorkerModule } from '../identity/housekeeping.js';
import { IdentityModule } from '../identity/identity.module.js';
import { PersonalDataModule } from '../personal-data/personal-data.module.js';
import { ProblemsModule } from '../problems/problems.module.js';
import type { FeatureGroup } from './feature-group.js';

export const accounts: FeatureGroup = {
  api: [IdentityModule, CoursesModule, ProblemsModule, PersonalDataModule],
  worker: [IdentityWorkerModule],
};
