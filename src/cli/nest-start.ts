// What `nest start` runs: `varignon serve`, with the flags that follow `--`.
import { run } from './program.js';

void run(['serve', ...process.argv.slice(2)]);
