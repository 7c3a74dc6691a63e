import { AnalyticsModule } from '../analytics/analytics.module.js';
import { AssignmentsModule } from '../assignments/assignments.module.js';
import { CourseworkWorkerModule } from '../assignments/coursework-worker.module.js';
import { DemoModule } from '../demo/demo.module.js';
import { GradebookModule } from '../gradebook/gradebook.module.js';
import { RegradingModule } from '../regrading/regrading.module.js';
import { SubmissionsModule } from '../submissions/submissions.module.js';
import { VariantsModule } from '../variants/variants.module.js';
import type { FeatureGroup } from './feature-group.js';

export const coursework: FeatureGroup = {
  api: [
    AssignmentsModule,
    VariantsModule,
    SubmissionsModule,
    GradebookModule,
    RegradingModule,
    AnalyticsModule,
    DemoModule,
  ],
  worker: [CourseworkWorkerModule],
};
