import { Injectable } from '@nestjs/common';
import { decodeText, ProblemError } from '../../../engine/index.js';
import { findCourse } from '../../courses/find-course.js';
import type { Auth } from '../../identity/access/auth.js';
import { Clock } from '../../infrastructure/clock.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { EnginePool } from '../../infrastructure/engine/engine-pool.js';
import { ApiError } from '../../infrastructure/http/api-error.js';
import { refusingUnsound, toFindings, type Findings } from '../problem-issues.js';
import { suggestedPath } from '../problem-path.js';
import { availablePath, requireFreePath, storeProblem, storeVersion, type Draft } from '../problem-store.js';
import {
  toProblemView,
  type CreateOptions,
  type ProblemChanges,
  type ProblemView,
  type SavedProblem,
  type SaveOptions,
} from './bank.schemas.js';
import { findProblem } from './find-problem.js';

@Injectable()
export class EditingService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly engine: EnginePool,
    private readonly clock: Clock,
  ) {}

  async create(auth: Auth, courseId: string, file: Buffer, { path }: CreateOptions): Promise<SavedProblem> {
    await findCourse(this.prisma, auth, courseId, 'instructor');
    const { draft, findings } = await this.check(auth, file);
    const stored = await this.prisma.$transaction(async (tx) => {
      if (path) await requireFreePath(tx, courseId, path);
      return storeProblem(tx, { ...draft, courseId, path });
    });
    return { ...toProblemView(stored), ...findings };
  }

  /** Assignments keep the version that they have until they are regraded. */
  async save(auth: Auth, id: string, file: Buffer, { baseVersion }: SaveOptions): Promise<SavedProblem> {
    await findProblem(this.prisma, auth, id, 'instructor');
    const { draft, findings } = await this.check(auth, file);
    const stored = await this.prisma.$transaction(async (tx) => {
      const saved = await storeVersion(tx, id, draft);
      const latest = saved.version - 1;
      if (baseVersion === undefined || baseVersion === latest) return saved;
      const detail = `You edited version ${baseVersion}, and the latest is ${latest}. Look at it before saving over it.`;
      throw new ApiError(409, 'version-conflict', detail, { extensions: { version: latest } });
    });
    return { ...toProblemView(stored), ...findings };
  }

  /** Moves a problem, or brings it back from the archive. */
  async update(auth: Auth, id: string, changes: ProblemChanges): Promise<ProblemView> {
    const problem = await findProblem(this.prisma, auth, id, 'instructor');
    const { courseId, title, topic } = problem;
    if (changes.path === undefined && changes.archived === undefined) return toProblemView(problem);
    return this.prisma.$transaction(async (tx) => {
      if (changes.path) await requireFreePath(tx, courseId, changes.path, id);
      const path = changes.path ?? problem.path ?? (await availablePath(tx, courseId, suggestedPath(title, topic)));
      return toProblemView(await tx.problem.update({ where: { id }, data: { path, archivedAt: null } }));
    });
  }

  /** A problem is never deleted, since students' work rests on its versions. */
  async archive(auth: Auth, id: string): Promise<void> {
    const { archivedAt } = await findProblem(this.prisma, auth, id, 'instructor');
    await this.prisma.problem.update({
      where: { id },
      data: { path: null, archivedAt: archivedAt ?? this.clock.now() },
    });
  }

  private check(auth: Auth, file: Buffer): Promise<{ draft: Draft; findings: Findings }> {
    return refusingUnsound(async () => {
      const source = decodeText(file);
      const report = await this.engine.run('checkProblem', source);
      if (!report.ok) throw new ProblemError(report.errors);
      const summary = await this.engine.run('summarizeProblem', source);
      return { draft: { source, summary, authorId: auth.userId }, findings: toFindings(report) };
    });
  }
}
