import { createApi, listen } from '../../api.js';
import { withConnection } from '../../infrastructure/database/connection.js';
import { prepareDatabase } from '../../infrastructure/database/prepare.js';
import { createLog } from '../../infrastructure/logging/log.js';
import { errorCode, OperatorError } from '../../infrastructure/operator-error.js';
import { readEnvironment, type Environment } from '../../infrastructure/settings/environment.js';
import { Settings } from '../../infrastructure/settings/settings.js';
import { ownDatabase } from './database-source.js';
import { Lifetime } from './lifetime.js';
import { economiseMemory } from './memory.js';
import { WorkerChild } from './worker-child.js';

export interface ServeOptions {
  port: number;
  host: string;
  /** The folder of the embedded PostgreSQL. */
  data: string;
  demo?: boolean;
  worker: boolean;
}

const LISTEN_FAULTS: Record<string, string> = {
  EADDRINUSE: 'the port is in use. Choose another with --port',
  EACCES: 'this user may not open that port. Choose one above 1023 with --port',
  EADDRNOTAVAIL: 'this machine has no such address. Choose another with --host',
  ENOTFOUND: 'the host is unknown. Choose another with --host',
};

/** Serves until the process is told to stop. `announce` is given what the operator should read once it is ready. */
export async function runServer(options: ServeOptions, announce: (text: string) => void): Promise<void> {
  economiseMemory();
  const environment = readEnvironment(process.env);
  if (options.demo) refusePublicDemo(options.host, environment);
  const log = createLog(environment.VARIGNON_LOG_LEVEL);

  await Lifetime.of(async (lifetime) => {
    const database = await ownDatabase(environment, options.data, log);
    lifetime.atEnd(() => database.stop());
    await withConnection(database.url, prepareDatabase);

    const settings = new Settings(environment, { ...options, databaseUrl: database.url });
    const app = await createApi({ settings, log });
    lifetime.atEnd(() => app.close());
    const notices = await listen(app, options.port).catch((error: unknown) => explainListenFault(error, options));
    if (options.worker) {
      const worker = new WorkerChild({ settings, log });
      lifetime.atEnd(() => worker.stop());
    }

    announce([`Varignon is ready at ${settings.publicUrl}`, ...notices].join('\n\n'));
    await lifetime.ended;
    log.info({}, 'Stopping, once the requests and jobs in hand are done');
  });
}

/** The demo prints links that sign anyone in. */
function refusePublicDemo(host: string, { VARIGNON_PUBLIC_URL: publicUrl }: Environment): void {
  const hosts = publicUrl ? [host, new URL(publicUrl).hostname] : [host];
  const exposed = hosts.find((name) => !/^(localhost|127(\.\d+){3}|\[?::1\]?)$/.test(name));
  if (exposed !== undefined) {
    throw new OperatorError(`The demo is for this machine alone, and ${exposed} is a public address. Drop --demo.`);
  }
}

function explainListenFault(cause: unknown, { host, port }: ServeOptions): never {
  const fault = LISTEN_FAULTS[errorCode(cause) ?? ''];
  throw fault ? new OperatorError(`Cannot listen on ${host}:${port}: ${fault}.`, { cause }) : cause;
}
