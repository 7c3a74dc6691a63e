// `npm run bench -- [--json] [GROUP…]` measures the built package.
import { Argument, Command } from 'commander';
import { cpus } from 'node:os';
import { measureEngine } from './engine.js';
import { report, type Figures } from './figures.js';
import { measureGrowth } from './growth.js';
import { measureHistory } from './history.js';
import { measureInterference } from './interference.js';
import { measureStart } from './start.js';
import { measureSubmissions } from './submissions.js';

const GROUPS: Record<string, () => Promise<Figures>> = {
  engine: measureEngine,
  start: measureStart,
  submit: measureSubmissions,
  interference: measureInterference,
  growth: measureGrowth,
  history: measureHistory,
};

async function bench(groups: string[], { json }: { json?: boolean }): Promise<void> {
  console.error(`${cpus().length} × ${cpus()[0]?.model}, Node.js ${process.version}`);
  const figures: Figures = {};
  for (const group of groups.length > 0 ? groups : Object.keys(GROUPS)) {
    console.error(`Measuring: ${group}`);
    for (const [name, value] of Object.entries(await GROUPS[group]())) figures[name] = Number(value.toPrecision(3));
  }
  console.log(json ? JSON.stringify(figures, null, 2) : report(figures));
}

void new Command('npm run bench --')
  .addArgument(new Argument('[groups...]', 'what to measure; everything by default').choices(Object.keys(GROUPS)))
  .option('--json', 'print one JSON document')
  .action(bench)
  .parseAsync();
