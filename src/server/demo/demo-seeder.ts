import { Injectable } from '@nestjs/common';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';
import { loadProblem } from '../../engine/index.js';
import type { ItemInput } from '../assignments/assignment.schemas.js';
import { createAssignment } from '../assignments/create-assignment.js';
import { admitStudents } from '../assignments/participations.js';
import { publishAssignment } from '../assignments/publishing/publish.js';
import { findRules, type Db } from '../assignments/rules.js';
import { enrol } from '../courses/members/enrol.js';
import { saveEntries } from '../gradebook/ledger/save-entries.js';
import { toStanding } from '../gradebook/ledger/standing.js';
import { after, DAY_MS } from '../identity/durations.js';
import { Clock } from '../infrastructure/clock.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { Log } from '../infrastructure/logging/log.js';
import { Library, type LibraryEntry } from '../problems/library/library.js';
import { storeProblem } from '../problems/problem-store.js';
import { Dealing } from '../variants/dealing.js';
import { ProblemCache } from '../variants/problem-cache.js';
import { findWorkedVariants } from '../variants/worked-variants.js';
import { INSTRUCTOR, STUDENTS } from './cast.js';
import { pretendWork } from './pretend-work.js';
import { SYLLABUS, type Lesson } from './syllabus.js';

export const DEMO_COURSE = {
  id: '00000000-0000-7000-8000-0000000000de',
  name: 'Statics (demo)',
  timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
};

const POINTS = 10;

@Injectable()
export class DemoSeeder {
  constructor(
    private readonly prisma: PrismaService,
    private readonly library: Library,
    private readonly problems: ProblemCache,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  /** One transaction, so the course is either whole or absent. Once it exists it is the visitor's, and is left alone. */
  async seed(): Promise<void> {
    if (await this.prisma.course.count({ where: { id: DEMO_COURSE.id } })) return;
    const shelf = (await this.library.entries()).toSorted(
      (a, b) => (a.summary.difficulty ?? 0) - (b.summary.difficulty ?? 0),
    );
    await this.prisma.$transaction(
      async (tx) => {
        if ((await tx.course.createMany({ data: DEMO_COURSE, skipDuplicates: true })).count === 0) return;
        const [, ...studentIds] = await enrol(tx, DEMO_COURSE.id, [INSTRUCTOR, ...STUDENTS]);
        for (const [index, lesson] of SYLLABUS.entries()) {
          const id = await this.setLesson(tx, lesson, await takeItems(tx, lesson, shelf));
          await this.addWork(tx, id, lesson, studentIds, index);
        }
      },
      { timeout: 300_000 },
    );
  }

  private async setLesson(tx: Db, { title, days, settings }: Lesson, items: ItemInput[]): Promise<string> {
    const now = this.clock.now();
    const date = (day?: number): string | null =>
      day === undefined
        ? null
        : after(now, day * DAY_MS)
            .toISOString()
            .slice(0, 10);
    const times = { opensAt: date(days.opens), dueAt: date(days.due), closesAt: date(days.closes) };
    const id = await createAssignment(tx, DEMO_COURSE, { ...settings, ...times, title, items });
    await publishAssignment(tx, id, now);
    await admitStudents(tx, { id, courseId: DEMO_COURSE.id }, now);
    await new Dealing(tx, this.problems, this.log, id).dealAll();
    return id;
  }

  private async addWork(
    tx: Db,
    assignmentId: string,
    { days, turnout }: Lesson,
    studentIds: string[],
    seed: number,
  ): Promise<void> {
    const generator = mersenne(seed);
    const random = (): number => uniformFloat64(generator);
    const rules = await findRules(tx, assignmentId);
    const standings = await tx.participation.findMany({ where: { assignmentId }, orderBy: { userId: 'asc' } });
    const variantsOf = await findWorkedVariants(
      tx,
      this.problems,
      standings.map(({ id }) => id),
    );
    const isOver = (days.due ?? 0) < 0;

    const entries = standings.map(toStanding).flatMap((standing) => {
      const place = studentIds.indexOf(standing.userId);
      // The visitor's own student has a past to look back on, and the open assignments still to do.
      if (place === 0 ? !isOver : random() >= turnout) return [];
      const skill = 0.92 - (0.55 * ((place * 7 + 11) % studentIds.length)) / studentIds.length;
      return pretendWork(rules, standing, variantsOf(standing.id), { skill, random }, this.clock.now());
    });
    await saveEntries(tx, entries);
  }
}

/** Moves the lesson's problems from the shelf to the course's bank. */
async function takeItems(tx: Db, lesson: Lesson, shelf: LibraryEntry[]): Promise<ItemInput[]> {
  const items = [];
  for (const item of lesson.items) {
    const { topics, draw } = typeof item === 'string' ? { topics: [item], draw: 1 } : item;
    const problemIds = [];
    for (const topic of topics) {
      const { id, source, summary } = takeFrom(shelf, topic);
      problemIds.push((await storeProblem(tx, { courseId: DEMO_COURSE.id, source, summary, path: `${id}.yaml` })).id);
    }
    items.push({ problemIds, draw, points: POINTS });
  }
  return items;
}

/** The easiest left on this topic whose right answers can be typed from its references: a formula's cannot. */
function takeFrom(shelf: LibraryEntry[], topic: string): LibraryEntry {
  const isTypable = ({ source }: LibraryEntry): boolean =>
    loadProblem(source).onlyForm?.answers.every(({ kind }) => kind !== 'symbolic') ?? false;
  const entry = shelf.find((candidate) => candidate.summary.topic === topic && isTypable(candidate));
  if (!entry) throw new Error(`The library has too few ${topic} problems for the demo.`);
  shelf.splice(shelf.indexOf(entry), 1);
  return entry;
}
