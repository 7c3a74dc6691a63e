import type { ReactNode } from 'react';
import { Route, Routes } from 'react-router';
import { AssignmentPage } from './features/assignments/assignment-page.js';
import { AssignmentsPage } from './features/assignments/assignments-page.js';
import { EditAssignmentPage, NewAssignmentPage } from './features/assignments/builder/builder-pages.js';
import { OverviewTab } from './features/assignments/overview-tab.js';
import { BankPage } from './features/bank/bank-page.js';
import { SettingsPage } from './features/courses/settings-page.js';
import { ExtensionsTab } from './features/extensions/extensions-tab.js';
import { GradebookPage } from './features/gradebook/gradebook-page.js';
import { GradeLog } from './features/grades/grade-log.js';
import { GradesTab } from './features/grades/grades-tab.js';
import { StudentWorkPage } from './features/grades/student-work-page.js';
import { LibraryPage } from './features/library/library-page.js';
import { CourseLmsPage } from './features/lms/course/course-lms-page.js';
import { PickerPage } from './features/lms/picker/picker-page.js';
import { RegradeTab } from './features/regrade/regrade-tab.js';
import { RosterPage } from './features/roster/roster-page.js';
import { WebhookPage } from './features/webhooks/webhook-page.js';
import { WebhooksPage } from './features/webhooks/webhooks-page.js';
import { lazyPage } from './lib/lazy-page.js';
import { NotFoundPage } from './shell/not-found-page.js';

// The editor and the charts are each as large as the rest together.
const NewProblemPage = lazyPage(() => import('./features/authoring/editor-pages.js'), 'NewProblemPage');
const EditProblemPage = lazyPage(() => import('./features/authoring/editor-pages.js'), 'EditProblemPage');
const AnalyticsTab = lazyPage(() => import('./features/analytics/analytics-tab.js'), 'AnalyticsTab');

/** The pages of a course that are for its instructors and assistants. */
export function StaffRoutes(): ReactNode {
  return (
    <Routes>
      <Route path="assignments">
        <Route index element={<AssignmentsPage />} />
        <Route path="new" element={<NewAssignmentPage />} />
        <Route path=":assignmentId/edit" element={<EditAssignmentPage />} />
        <Route path=":assignmentId/students/:userId" element={<StudentWorkPage />} />
        <Route path=":assignmentId" element={<AssignmentPage />}>
          <Route index element={<OverviewTab />} />
          <Route path="grades" element={<GradesTab />} />
          <Route path="analytics" element={<AnalyticsTab />} />
          <Route path="extensions" element={<ExtensionsTab />} />
          <Route path="regrade" element={<RegradeTab />} />
          <Route path="log" element={<GradeLog />} />
        </Route>
      </Route>
      <Route path="problems">
        <Route index element={<BankPage />} />
        <Route path="new" element={<NewProblemPage />} />
        <Route path=":problemId" element={<EditProblemPage />} />
      </Route>
      <Route path="library" element={<LibraryPage />} />
      <Route path="gradebook" element={<GradebookPage />} />
      <Route path="roster" element={<RosterPage />} />
      <Route path="lms" element={<CourseLmsPage />} />
      <Route path="choose/:selectionId" element={<PickerPage />} />
      <Route path="webhooks" element={<WebhooksPage />} />
      <Route path="webhooks/:webhookId" element={<WebhookPage />} />
      <Route path="settings" element={<SettingsPage />} />
      <Route path="*" element={<NotFoundPage />} />
    </Routes>
  );
}
