// What `nest start` runs: `varignon serve` with its defaults.
import { DEFAULT_HOST, DEFAULT_PORT } from '../server/infrastructure/settings/settings.js';
import { serve } from './commands/serve.js';

void serve({ port: DEFAULT_PORT, host: DEFAULT_HOST, data: '.varignon', worker: true });
