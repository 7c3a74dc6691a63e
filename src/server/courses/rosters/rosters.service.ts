import { Injectable } from '@nestjs/common';
import type { Auth } from '../../identity/access/auth.js';
import type { Prisma } from '../../infrastructure/database/generated/client.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { findCourse } from '../find-course.js';
import { enrol } from '../members/enrol.js';
import { RosterChanges } from '../members/roster-changes.js';
import { planRoster } from './plan-roster.js';
import { readRoster, type Roster } from './read-roster.js';
import { rosterRefused } from './roster-fault.js';
import type { RosterOptions, RosterReport } from './rosters.schemas.js';

@Injectable()
export class RostersService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly changes: RosterChanges,
  ) {}

  async preview(auth: Auth, courseId: string, file: Buffer, options: RosterOptions): Promise<RosterReport> {
    await findCourse(this.prisma, auth, courseId, 'instructor');
    return reportOn(this.prisma, courseId, readRoster(file, options), options);
  }

  /** Does all that the preview shows, or nothing. */
  async import(auth: Auth, courseId: string, file: Buffer, options: RosterOptions): Promise<RosterReport> {
    await findCourse(this.prisma, auth, courseId, 'instructor');
    const roster = readRoster(file, options);
    if (roster.errors.length > 0) throw rosterRefused(roster.errors);

    return this.changes.apply(courseId, async (tx) => {
      const report = await reportOn(tx, courseId, roster, options);
      await enrol(
        tx,
        courseId,
        report.people.filter(({ action }) => action !== 'keep'),
      );
      if (options.removeMissing) {
        await tx.membership.deleteMany({
          where: { courseId, userId: { in: report.missing.map(({ userId }) => userId) } },
        });
      }
      return report;
    });
  }
}

async function reportOn(
  db: Prisma.TransactionClient,
  courseId: string,
  { entries, ...reading }: Roster,
  { removeMissing }: RosterOptions,
): Promise<RosterReport> {
  const include = { user: { select: { email: true, name: true } } };
  const { people, missing } = planRoster(entries, await db.membership.findMany({ where: { courseId }, include }));
  const count = (wanted: string) => people.filter(({ action }) => action === wanted).length;
  const removed = removeMissing ? missing.length : 0;
  const counts = { added: count('add'), updated: count('update'), unchanged: count('keep'), removed };
  return { ...reading, counts, people, missing };
}
