import type { ReactNode } from 'react';
import { Navigate, useParams } from 'react-router';
import { useProfile } from '../../session/use-profile.js';
import { useCourse } from './use-course.js';
import { useCourses } from './use-courses.js';

/** Someone with one course has nothing to choose. */
export function Home(): ReactNode {
  const { isAdmin } = useProfile();
  const [first, ...others] = useCourses();
  return <Navigate replace to={first && others.length === 0 && !isAdmin ? `/courses/${first.id}` : '/courses'} />;
}

export function CourseHome(): ReactNode {
  return <Navigate replace to={useCourse().isStaff ? 'assignments' : 'work'} />;
}

/** One link to an assignment serves the whole class: a student who opens it gets their own page of it. */
export function StaffOnly({ children }: { children: ReactNode }): ReactNode {
  const { isStaff, path } = useCourse();
  const assignmentId = /^assignments\/([\w-]{36})/.exec(useParams()['*'] ?? '')?.[1];
  return isStaff ? children : <Navigate replace to={assignmentId ? `${path}/work/${assignmentId}` : `${path}/work`} />;
}
