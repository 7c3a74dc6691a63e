import { Injectable } from '@nestjs/common';
import { findCourse } from '../courses/find-course.js';
import type { Auth } from '../identity/access/auth.js';
import { Clock } from '../infrastructure/clock.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { ApiError } from '../infrastructure/http/api-error.js';
import { toPage, type Page, type PageQuery } from '../infrastructure/http/paging.js';
import { rulesFor } from './assignment-access.js';
import { AssignmentJobs } from './assignment-jobs.js';
import { ASSIGNMENT_PARTS, mapAssignment, showAssignment } from './assignment.mapper.js';
import type { AssignmentChanges, AssignmentInput, AssignmentReply, RemovalQuery } from './assignment.schemas.js';
import { createAssignment } from './create-assignment.js';
import { setItems } from './items.js';
import { dealAgain, holdsWork } from './participations.js';
import { changesScoring } from './policy/consistency.js';
import { readSettings } from './read-settings.js';
import { lockRules, reviseRules, type Db } from './rules.js';

@Injectable()
export class AssignmentsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly jobs: AssignmentJobs,
    private readonly clock: Clock,
  ) {}

  async create(auth: Auth, courseId: string, input: AssignmentInput): Promise<AssignmentReply> {
    const course = await findCourse(this.prisma, auth, courseId, 'instructor');
    return showAssignment(this.prisma, await this.prisma.$transaction((tx) => createAssignment(tx, course, input)));
  }

  async list(auth: Auth, courseId: string, query: PageQuery): Promise<Page<AssignmentReply>> {
    await findCourse(this.prisma, auth, courseId, 'staff');
    const rows = await this.prisma.assignment.findMany({
      where: { courseId, id: { gt: query.cursor } },
      include: ASSIGNMENT_PARTS,
      orderBy: { id: 'asc' },
      take: query.limit + 1,
    });
    return toPage(rows, query, (row) => row.id, mapAssignment);
  }

  async get(auth: Auth, id: string): Promise<AssignmentReply> {
    await rulesFor(this.prisma, auth, id, 'staff');
    return showAssignment(this.prisma, id);
  }

  /** New scoring rules hold for later attempts at once, and for earlier ones only after a regrade. */
  async update(auth: Auth, id: string, changes: AssignmentChanges): Promise<AssignmentReply> {
    await rulesFor(this.prisma, auth, id, 'instructor');
    await this.prisma.$transaction((tx) => this.change(tx, id, changes));
    this.jobs.deal(id);
    this.jobs.review(id);
    return showAssignment(this.prisma, id);
  }

  /** Students' work goes with an assignment only when `force` says so. */
  async remove(auth: Auth, id: string, { force }: RemovalQuery): Promise<void> {
    await rulesFor(this.prisma, auth, id, 'instructor');
    await this.prisma.$transaction(async (tx) => {
      await reviseRules(tx, await lockRules(tx, id), {}, this.clock.now());
      if (!force && (await holdsWork(tx, id))) {
        const detail = 'Students have worked on this assignment. Add ?force=true to delete it with all their work.';
        throw new ApiError(409, 'holds-work', detail);
      }
      await tx.assignment.delete({ where: { id } });
    });
  }

  private async change(tx: Db, id: string, changes: AssignmentChanges): Promise<void> {
    const before = await lockRules(tx, id);
    const settings = readSettings(changes, before.timeZone, before);
    // This comes first as it holds back submissions, so that what is found below about work stays true.
    await reviseRules(tx, before, { ...settings, title: changes.title }, this.clock.now());

    const changesMode = settings.mode !== before.mode;
    if ((changesMode || changesScoring(before, settings)) && (await holdsWork(tx, id))) {
      if (changesMode) throw new ApiError(409, 'holds-work', 'The mode cannot change once students have begun work.');
      await tx.assignment.update({ where: { id }, data: { rulesChanged: true } });
    }
    if (changes.items && (await setItems(tx, before, changes.items))) await dealAgain(tx, id);
  }
}
