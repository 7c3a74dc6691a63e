import { runWorker } from '../../server/operations/processes/run-worker.js';
import { operate, print } from '../operate.js';

export function worker({ data }: { data: string }): Promise<void> {
  return operate(() => runWorker(data, print));
}
