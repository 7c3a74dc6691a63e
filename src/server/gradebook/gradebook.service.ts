import { Injectable, StreamableFile } from '@nestjs/common';
import { Readable } from 'node:stream';
import { rulesFor } from '../assignments/assignment-access.js';
import { maxPoints } from '../assignments/policy/grade.js';
import { RULES_PARTS, toRules, type Rules } from '../assignments/rules.js';
import { findCourse } from '../courses/find-course.js';
import type { Auth } from '../identity/access/auth.js';
import { Clock } from '../infrastructure/clock.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { toPage, type Page, type PageQuery } from '../infrastructure/http/paging.js';
import { mapAssignmentGrade, mapCourseGrade } from './gradebook.mapper.js';
import type { AssignmentGrade, CourseGradePage, ExportQuery } from './gradebook.schemas.js';
import { readRoll, walkRoll } from './roll.js';
import { assignmentSheet, canvasSheet, courseSheet, moodleSheet, writeSheet, type Column } from './sheets.js';

const LMS_SHEETS = { canvas: canvasSheet, moodle: moodleSheet };

@Injectable()
export class GradebookService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly clock: Clock,
  ) {}

  async ofAssignment(auth: Auth, id: string, query: PageQuery): Promise<Page<AssignmentGrade>> {
    const rules = await rulesFor(this.prisma, auth, id, 'staff');
    const lines = await readRoll(this.prisma, rules.courseId, [id], query);
    return toPage(
      lines,
      query,
      (line) => line.student.userId,
      (line) => mapAssignmentGrade(rules, line),
    );
  }

  async ofCourse(auth: Auth, courseId: string, query: PageQuery): Promise<CourseGradePage> {
    const assignments = await this.published(auth, courseId);
    const lines = await readRoll(
      this.prisma,
      courseId,
      assignments.map(({ id }) => id),
      query,
    );
    return {
      assignments: assignments.map(({ id, title, items }) => ({ id, title, maxPoints: maxPoints(items) })),
      ...toPage(
        lines,
        query,
        (line) => line.student.userId,
        (line) => mapCourseGrade(assignments, line),
      ),
    };
  }

  async exportAssignment(auth: Auth, id: string, query: ExportQuery): Promise<StreamableFile> {
    const rules = await rulesFor(this.prisma, auth, id, 'staff');
    return this.export(rules.courseId, [rules], assignmentSheet(rules), query);
  }

  async exportCourse(auth: Auth, courseId: string, query: ExportQuery): Promise<StreamableFile> {
    const assignments = await this.published(auth, courseId);
    return this.export(courseId, assignments, courseSheet(assignments), query);
  }

  private export(courseId: string, assignments: Rules[], plain: Column[], { format }: ExportQuery): StreamableFile {
    const columns = format === 'excel' ? plain : LMS_SHEETS[format](assignments, this.clock.now());
    const roll = walkRoll(
      this.prisma,
      courseId,
      assignments.map(({ id }) => id),
    );
    return new StreamableFile(Readable.from(writeSheet(columns, roll), { objectMode: false }), {
      type: 'text/csv; charset=utf-8',
      disposition: `attachment; filename="grades-${format}.csv"`,
    });
  }

  private async published(auth: Auth, courseId: string): Promise<Rules[]> {
    await findCourse(this.prisma, auth, courseId, 'staff');
    const rows = await this.prisma.assignment.findMany({
      where: { courseId, publishedAt: { not: null } },
      include: RULES_PARTS,
      orderBy: [{ dueAt: { sort: 'asc', nulls: 'last' } }, { id: 'asc' }],
    });
    return rows.map(toRules);
  }
}
