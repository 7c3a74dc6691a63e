import { Injectable } from '@nestjs/common';
import type { Auth } from '../identity/access/auth.js';
import { requireRole } from '../identity/access/course-access.js';
import type { Course } from '../infrastructure/database/generated/client.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { invalid } from '../infrastructure/http/api-error.js';
import { toPage, type Page, type PageQuery } from '../infrastructure/http/paging.js';
import {
  toCourseView,
  type CourseBody,
  type CourseChanges,
  type CourseDeletion,
  type CourseView,
} from './courses.schemas.js';
import { findCourse } from './find-course.js';
import { foundCourse } from './found-course.js';

@Injectable()
export class CoursesService {
  constructor(private readonly prisma: PrismaService) {}

  async create(auth: Auth, input: CourseBody): Promise<CourseView> {
    return toCourseView(await foundCourse(this.prisma, auth, input), 'instructor');
  }

  async list(auth: Auth, query: PageQuery): Promise<Page<CourseView>> {
    const courses = await this.prisma.course.findMany({
      where: { id: { gt: query.cursor, in: auth.isAdmin ? undefined : [...auth.roles.keys()] } },
      orderBy: { id: 'asc' },
      take: query.limit + 1,
    });
    return toPage(
      courses,
      query,
      ({ id }) => id,
      (course) => asSeenBy(auth, course),
    );
  }

  async get(auth: Auth, id: string): Promise<CourseView> {
    return asSeenBy(auth, await findCourse(this.prisma, auth, id, 'member'));
  }

  async update(auth: Auth, id: string, changes: CourseChanges): Promise<CourseView> {
    await findCourse(this.prisma, auth, id, 'instructor');
    return asSeenBy(auth, await this.prisma.course.update({ where: { id }, data: changes }));
  }

  async delete(auth: Auth, id: string, { confirm }: CourseDeletion): Promise<void> {
    const { name } = await findCourse(this.prisma, auth, id, 'instructor');
    if (confirm !== name) throw invalid([{ path: 'confirm', message: "Must be the course's name" }]);
    await this.prisma.$transaction([
      this.prisma.course.delete({ where: { id } }),
      // No foreign key ties these to the course.
      this.prisma.outboxEvent.deleteMany({ where: { courseId: id } }),
    ]);
  }
}

function asSeenBy(auth: Auth, course: Course): CourseView {
  return toCourseView(course, requireRole(auth, course.id, 'member'));
}
