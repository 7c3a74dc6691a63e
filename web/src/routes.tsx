import type { ReactNode } from 'react';
import { Route, Routes } from 'react-router';
import { CourseShell } from './features/courses/course-shell.js';
import { CourseHome, Home, StaffOnly } from './features/courses/home.js';
import { EnterPage, JoinPage, SetupPage } from './features/sign-in/link-pages.js';
import { RequireSession } from './features/sign-in/require-session.js';
import { ProblemPage } from './features/work/problem-page.js';
import { SittingPage } from './features/work/sitting-page.js';
import { WorkPage } from './features/work/work-page.js';
import { lazyPage } from './lib/lazy-page.js';
import { NotFoundPage } from './shell/not-found-page.js';
import { Shell } from './shell/shell.js';

// A student's pages come with the app, so that moving between problems needs no more script. The rest come on demand.
const CoursesPage = lazyPage(() => import('./features/courses/courses-page.js'), 'CoursesPage');
const AccountPage = lazyPage(() => import('./features/account/account-page.js'), 'AccountPage');
const StaffRoutes = lazyPage(() => import('./staff-routes.js'), 'StaffRoutes');
const AdminRoutes = lazyPage(() => import('./features/admin/admin-routes.js'), 'AdminRoutes');

export function AppRoutes(): ReactNode {
  return (
    <Routes>
      <Route path="enter" element={<EnterPage />} />
      <Route path="setup" element={<SetupPage />} />
      <Route path="join" element={<JoinPage />} />
      <Route element={<RequireSession />}>
        <Route element={<Shell />}>
          <Route index element={<Home />} />
          <Route path="courses" element={<CoursesPage />} />
          <Route path="account" element={<AccountPage />} />
          <Route path="*" element={<NotFoundPage />} />
        </Route>
        <Route path="admin/*" element={<AdminRoutes />} />
        <Route path="courses/:courseId" element={<CourseShell />}>
          <Route index element={<CourseHome />} />
          <Route path="work" element={<WorkPage />} />
          <Route path="work/:assignmentId" element={<SittingPage />} />
          <Route path="work/:assignmentId/:itemId" element={<ProblemPage />} />
          <Route
            path="*"
            element={
              <StaffOnly>
                <StaffRoutes />
              </StaffOnly>
            }
          />
        </Route>
      </Route>
    </Routes>
  );
}
