// `npm run bench -- [--json | --markdown] [--write] [GROUP…]` measures the built package.
import { Argument, Command, Option } from 'commander';
import { measureEngine } from './engine.js';
import type { Figures } from './figures.js';
import { measureGrowth } from './growth.js';
import { measureHistory } from './history.js';
import { measureInterference } from './interference.js';
import { asMarkdown, asText, MACHINE, writePage } from './report.js';
import { measureStart } from './start.js';
import { measureSubmissions } from './submissions.js';
import { milliseconds } from './timing.js';
import { measureWrongAnswers } from './wrong-answers.js';

const GROUPS: Record<string, () => Promise<Figures>> = {
  engine: measureEngine,
  wrong: measureWrongAnswers,
  start: measureStart,
  submit: measureSubmissions,
  interference: measureInterference,
  growth: measureGrowth,
  history: measureHistory,
};

async function bench(groups: string[], { json, markdown, write }: Record<string, boolean | undefined>): Promise<void> {
  console.error(MACHINE);
  const figures: Figures = {};
  for (const group of groups.length > 0 ? groups : Object.keys(GROUPS)) {
    console.error(`Measuring: ${group}`);
    const time = await milliseconds(async () => {
      for (const [name, value] of Object.entries(await GROUPS[group]!())) figures[name] = Number(value.toPrecision(3));
    });
    console.error(`  took ${Math.round(time / 1000)} s`);
    if (write) await writePage(figures);
  }
  if (json) console.log(JSON.stringify(figures, null, 2));
  else console.log(markdown ? await asMarkdown(figures) : asText(figures));
}

void new Command('npm run bench --')
  .addArgument(new Argument('[groups...]', 'what to measure; everything by default').choices(Object.keys(GROUPS)))
  .option('--json', 'print one JSON document')
  .addOption(new Option('--markdown', 'print the table of docs/performance.md').conflicts('json'))
  .option('--write', 'also put the figures in docs/performance.md')
  .action(bench)
  .parseAsync();
