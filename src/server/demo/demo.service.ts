import { Injectable } from '@nestjs/common';
import { answersOf } from '../../engine/index.js';
import { enrol } from '../courses/members/enrol.js';
import { DAY_MS } from '../identity/durations.js';
import { Sessions } from '../identity/sign-in/sessions.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { OnServing } from '../infrastructure/serving.js';
import { Settings } from '../infrastructure/settings/settings.js';
import { ProblemCache } from '../variants/problem-cache.js';
import { INSTRUCTOR, STUDENTS } from './cast.js';
import { DEMO_COURSE, DemoSeeder } from './demo-seeder.js';
import { instructions, type Tour } from './instructions.js';

const TOKEN_LIFETIME_MS = 7 * DAY_MS;

@Injectable()
export class DemoService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly seeder: DemoSeeder,
    private readonly problems: ProblemCache,
    private readonly sessions: Sessions,
    private readonly settings: Settings,
  ) {}

  /** Last, so that the links are what stays on the screen. */
  @OnServing({ order: 100 })
  async announce(): Promise<string | undefined> {
    if (!this.settings.demo) return undefined;
    await this.seeder.seed();
    // A visitor may have removed or erased these two, and the links must still work.
    const [instructorId = '', studentId = ''] = await enrol(this.prisma, DEMO_COURSE.id, [
      INSTRUCTOR,
      ...STUDENTS.slice(0, 1),
    ]);
    return instructions({
      publicUrl: this.settings.publicUrl,
      courseId: DEMO_COURSE.id,
      instructorToken: await this.signIn(instructorId),
      studentToken: await this.signIn(studentId),
      sample: await this.sampleFor(studentId),
    });
  }

  private async signIn(userId: string): Promise<string> {
    return (await this.sessions.open(userId, { lifetimeMs: TOKEN_LIFETIME_MS })).token;
  }

  private async sampleFor(userId: string): Promise<Tour['sample']> {
    const assignment = { courseId: DEMO_COURSE.id, dueAt: null, maxAttempts: null, timeLimitMinutes: null };
    const rows = await this.prisma.variant.findMany({
      where: { participation: { userId, assignment }, isReplaced: false },
      orderBy: { id: 'asc' },
    });
    for (const row of rows) {
      const { edition, drawing } = await this.problems.variant(this.prisma, row);
      const answer = answersOf(edition.problem, drawing).find(
        ({ kind, unitRequired }) => kind === 'number' && !unitRequired,
      );
      if (answer) return { itemId: row.itemId, variantId: row.id, answer: answer.name };
    }
    return undefined;
  }
}
