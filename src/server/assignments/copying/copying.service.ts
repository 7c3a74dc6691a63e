import { Injectable } from '@nestjs/common';
import { findCourse } from '../../courses/find-course.js';
import { foundCourse } from '../../courses/found-course.js';
import type { Auth } from '../../identity/access/auth.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { copyProblems } from '../../problems/problem-store.js';
import { rulesFor } from '../assignment-access.js';
import { showAssignment } from '../assignment.mapper.js';
import type { AssignmentReply } from '../assignment.schemas.js';
import { copyAssignment } from './copy-assignment.js';
import type { AssignmentCopyInput, CourseCopyInput, CourseCopyReply } from './copying.schemas.js';

@Injectable()
export class CopyingService {
  constructor(private readonly prisma: PrismaService) {}

  async copyAssignment(
    auth: Auth,
    id: string,
    { courseId, ...options }: AssignmentCopyInput,
  ): Promise<AssignmentReply> {
    const source = await rulesFor(this.prisma, auth, id, 'instructor');
    const course = await findCourse(this.prisma, auth, courseId ?? source.courseId, 'instructor');
    return showAssignment(this.prisma, await this.prisma.$transaction((tx) => copyAssignment(tx, id, course, options)));
  }

  /** The new term has the problems and the assignments, unpublished, and nobody but the caller. */
  async copyCourse(
    auth: Auth,
    courseId: string,
    { name, timeZone, shiftDays }: CourseCopyInput,
  ): Promise<CourseCopyReply> {
    const source = await findCourse(this.prisma, auth, courseId, 'instructor');
    return this.prisma.$transaction(async (tx) => {
      const course = await foundCourse(tx, auth, { name, timeZone: timeZone ?? source.timeZone });
      // None may gain a problem once the problems have been copied.
      await tx.$executeRaw`SELECT FROM "Course" WHERE id = ${courseId}::uuid FOR KEY SHARE`;
      const assignments = await tx.$queryRaw<{ id: string }[]>`
        SELECT id FROM "Assignment" WHERE "courseId" = ${courseId}::uuid ORDER BY id FOR KEY SHARE`;
      const problems = await copyProblems(tx, { courseId }, course.id);
      for (const { id } of assignments) await copyAssignment(tx, id, course, { shiftDays, problems });
      return { id: course.id, problems: problems.size, assignments: assignments.length };
    });
  }
}
