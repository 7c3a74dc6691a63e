import { Deployment } from './deployment.js';
import type { Figures } from './figures.js';
import { SubmissionLoad, typical } from './load.js';
import { TEE } from './problems.js';
import { inTurns } from './timing.js';

const EARLIER_VARIANTS = 10_000;

/** Copies one real submission to each attempt at each variant of an assignment. */
const FILL = `
  INSERT INTO "Submission" (id, "variantId", attempt, "idempotencyKey", typed, locale, "receivedAt", marks)
  SELECT uuidv7(), variant.id, number, gen_random_uuid(), model.typed, model.locale, model."receivedAt", model.marks
  FROM "Variant" AS variant JOIN "Item" AS item ON item.id = variant."itemId",
       generate_series(1, $2::int) AS number,
       (SELECT * FROM "Submission" LIMIT 1) AS model
  WHERE item."assignmentId" = $1`;

/** Gives the load's own students ten earlier problems, and that many submissions to them. */
async function withHistory(deployment: Deployment, submissions: number): Promise<SubmissionLoad> {
  const load = await SubmissionLoad.prepare(deployment);
  const problemIds: string[] = [];
  while (problemIds.length < 10) problemIds.push(await load.classroom.upload(TEE));
  const earlier = await load.classroom.assign(problemIds);
  await deployment.publish(load.classroom, earlier);
  await deployment.database.query(FILL, [earlier.id, submissions / EARLIER_VARIANTS]);
  await deployment.database.query('VACUUM ANALYZE');
  await deployment.database.query('CHECKPOINT');
  return load;
}

export function measureHistory(): Promise<Figures> {
  return Deployment.use((young) =>
    Deployment.use(async (old) => {
      const few = await withHistory(young, 10_000);
      const many = await withHistory(old, 1_000_000);
      const oneAtATime = { connections: 1, amount: 500 };
      const runs = await inTurns(7, { few: () => few.run(oneAtATime), many: () => many.run(oneAtATime) });
      return {
        historyGrowth: typical(runs.many, 'p50') / typical(runs.few, 'p50'),
        bytesPerVariant: await old.bytesPerRow('Variant'),
        bytesPerSubmission: await old.bytesPerRow('Submission'),
      };
    }),
  );
}
