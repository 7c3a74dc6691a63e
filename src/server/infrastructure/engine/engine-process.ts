// The entry of each process of the engine pool. It ends when its parent does.
import { worker } from 'workerpool';
import { yieldToSubmissions } from '../priority.js';

// Ctrl-C reaches the whole process group, and the parent may still want the task in hand.
process.on('SIGINT', () => undefined);
yieldToSubmissions(Number(process.argv[2]));
// Only now, since loading the engine is itself a good deal of work.
void import('./tasks.js').then(({ perform }) => worker({ perform }));
