import { api, byId } from '../../api/client.js';
import type { Schema } from '../../api/types.js';
import { useFormats, type Formats } from '../../i18n/use-formats.js';
import { useParam } from '../../lib/use-param.js';

export interface Course extends Schema<'Course'> {
  /** Its address in the app. */
  path: string;
  isStaff: boolean;
  /** An assistant sees what an instructor sees, and changes little. */
  isInstructor: boolean;
}

/** The course that the address names. */
export function useCourse(): Course {
  const { data } = api.useSuspenseQuery('get', '/api/v1/courses/{id}', byId(useParam('courseId')));
  return {
    ...data,
    path: `/courses/${data.id}`,
    isStaff: data.role !== 'student',
    isInstructor: data.role === 'instructor',
  };
}

/** Staff set times in the course's zone, and so they read them in it. */
export function useCourseFormats(): Formats {
  return useFormats(useCourse().timeZone);
}
