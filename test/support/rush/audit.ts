import { MOST_ATTEMPTS, type Scene } from './scene.js';

/** What is wrong with the stored work, once all is quiet. Grades are worked out here from the typed text alone. */
export async function audit(scene: Scene): Promise<string[]> {
  const { prisma } = scene.server;
  const standings = await prisma.participation.findMany({
    include: {
      assignment: { include: { items: true } },
      gradeChanges: true,
      variants: {
        include: { problemVersion: true, submissions: { orderBy: { attempt: 'asc' } } },
        orderBy: { round: 'asc' },
      },
    },
  });
  const empty = await prisma.assignment.findMany({ where: { items: { none: {} } } });
  return [
    ...brokenPromises(scene, await prisma.submission.findMany()),
    ...standings.flatMap((standing) => faultsOf(scene, standing).map((fault) => `${standing.id}: ${fault}`)),
    ...empty.map(({ id }) => `Assignment ${id} has no items`),
  ];
}

function brokenPromises({ receipts, destroyed }: Scene, submissions) {
  return receipts.flatMap(({ id, key, about: [courseId, assignmentId, userId] }) => {
    const stored = submissions.filter(({ idempotencyKey }) => idempotencyKey === key).map((row) => row.id);
    const mayBeGone = [courseId, assignmentId, userId, assignmentId + userId].some((one) => destroyed.has(one));
    return stored.join() === id || (mayBeGone && stored.length === 0) ? [] : `${id} is stored as [${stored}]`;
  });
}

function faultsOf({ extended }: Scene, standing): string[] {
  const { assignment, variants, overrides, points, gradeChanges, isTrial } = standing;
  const limit = MOST_ATTEMPTS + Number(extended.has(assignment.id + standing.userId));
  const earned = assignment.items.map((item) => overrides[item.id]?.points ?? item.points * keptScore(standing, item));
  const due = overrides.total?.points ?? sum(earned);
  const logged = sum(gradeChanges.map(({ before, after }) => after - before));
  const current = variants.filter(({ isReplaced }) => !isReplaced);
  const checks = [
    [Math.abs(points - due) > 1e-6, `has ${points} points, not ${due}`],
    [!isTrial && Math.abs(points - logged) > 1e-6, `has ${points} points, but ${logged} in the audit log`],
    [variants.some(({ submissions }) => submissions.length > limit), 'has too many attempts'],
    [variants.some(({ submissions }) => submissions.some(({ attempt }, n) => attempt !== n + 1)), 'skips an attempt'],
    [assignment.publishedAt && current.length !== assignment.items.length, `has ${current.length} current variants`],
  ];
  return checks.filter(([isBroken]) => isBroken).map(([, fault]) => fault);
}

function keptScore({ assignment, variants, extendedDueAt, isTrial }, item): number {
  const dueAt = isTrial ? Infinity : Math.max(assignment.dueAt ?? Infinity, extendedDueAt ?? 0);
  const scores = variants
    .filter(({ itemId }) => itemId === item.id)
    .flatMap(({ drawing, problemVersion, submissions }) =>
      submissions.map(({ typed, attempt, receivedAt }) => {
        const { b, h } = drawing.parameters;
        const xbar = problemVersion.source.includes('h / 2') ? h / 2 : b / 2;
        const score = (Number(typed.A === `${b * h}`) + Number(typed.xbar === `${xbar} mm`)) / 2;
        const lateness = receivedAt > dueAt ? assignment.latePenalty : 0;
        return score * (1 - assignment.attemptPenalty * (attempt - 1)) * (1 - lateness);
      }),
    );
  return assignment.keep === 'last' ? (scores.at(-1) ?? 0) : Math.max(0, ...scores);
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
