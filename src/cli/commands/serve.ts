import { runServer, type ServeOptions } from '../../server/operations/processes/run-server.js';
import { operate, print } from '../operate.js';

export function serve(options: ServeOptions): Promise<void> {
  return operate(() => runServer(options, print));
}
