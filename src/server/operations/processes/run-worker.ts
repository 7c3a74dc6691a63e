import { withConnection } from '../../infrastructure/database/connection.js';
import { prepareDatabase } from '../../infrastructure/database/prepare.js';
import { createLog } from '../../infrastructure/logging/log.js';
import { OperatorError } from '../../infrastructure/operator-error.js';
import { yieldToSubmissions } from '../../infrastructure/priority.js';
import { readEnvironment } from '../../infrastructure/settings/environment.js';
import { Settings } from '../../infrastructure/settings/settings.js';
import { startWorker } from '../../worker.js';
import { runningDatabase } from './database-source.js';
import { Lifetime } from './lifetime.js';
import { economiseMemory } from './memory.js';

/** Processes jobs until the process is told to stop. */
export async function runWorker(data: string, announce: (text: string) => void): Promise<void> {
  economiseMemory();
  const environment = readEnvironment(process.env);
  const log = createLog(environment.VARIGNON_LOG_LEVEL);

  await Lifetime.of(async (lifetime) => {
    const database = await runningDatabase(environment, data);
    if (!database) {
      throw new OperatorError(`A worker needs DATABASE_URL, or a \`varignon serve\` that is running on ${data}.`);
    }
    await withConnection(database.url, prepareDatabase);

    const worker = await startWorker({ settings: new Settings(environment, { databaseUrl: database.url }), log });
    lifetime.atEnd(() => worker.close());
    yieldToSubmissions(environment.VARIGNON_BACKGROUND_NICE);
    announce('The Varignon worker is ready.');
    await lifetime.ended;
  });
}
