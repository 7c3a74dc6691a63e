import { Command, CommanderError, Option } from 'commander';
import { readFileSync } from 'node:fs';
import { problemJsonSchema } from '../engine/index.js';
import { check } from './commands/check.js';
import { grade } from './commands/grade.js';
import { startProblem } from './commands/new.js';
import { pull } from './commands/pull.js';
import { push } from './commands/push.js';
import { render } from './commands/render.js';
import { solve } from './commands/solve.js';
import { EXIT, Failure } from './failure.js';
import { assignment, localeTag, portNumber } from './option-values.js';
import { printJson } from './output.js';
import { MANIFEST } from './package-files.js';

const json = (): Option => new Option('--json', 'print one JSON document');
const locale = (): Option =>
  new Option('--locale <tag>', 'language and number format, such as en, es or fa').argParser(localeTag).default('en');
const data = (): Option =>
  new Option('--data <dir>', 'where the embedded PostgreSQL keeps its data').default('.varignon');

function variantCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('<file>', 'a problem file, YAML or JSON')
    .option('--seed <seed>', 'the same seed always gives the same variant', '1')
    .option('--set <name=value>', 'hold a parameter, in its own unit; may be repeated', assignment);
}

function addFileCommands(program: Command): void {
  variantCommand(program, 'solve', 'draw a variant and solve it').addOption(json()).action(solve);
  variantCommand(program, 'grade', 'mark typed answers')
    .option('--answer <name=text>', 'an answer as a student types it; may be repeated', assignment)
    .addOption(locale())
    .addOption(json())
    .action(grade);
  program
    .command('check')
    .description('validate problems, run their examples and sweep their variants')
    .argument('<paths...>', 'files, or folders of them')
    .option('--strict', 'fail on warnings too')
    .addOption(json())
    .action(check);
  variantCommand(program, 'render', 'print the figure, or the whole problem as one page')
    .addOption(new Option('--format <format>', 'svg for the figure, html for the page').choices(['svg', 'html']))
    .option('--solution', 'add the worked solution to the page')
    .addOption(locale())
    .addOption(json())
    .action(render);
  program
    .command('new')
    .description('start a problem file from one in the library; with no name, list the library')
    .argument('[name]', 'a library problem, such as truss/pratt-section')
    .argument('[file]', 'the file to write; by default the same name, here')
    .addOption(json())
    .action(startProblem);
  program
    .command('schema')
    .description('print the problem format as a JSON Schema')
    .addOption(json())
    .action(() => printJson(problemJsonSchema()));
}

/** These load the server's code, and only when they run. */
function addServerCommands(program: Command): void {
  program
    .command('serve')
    .description('run the API, the web app and a worker')
    .option('--port <n>', 'the port to listen on', portNumber, 3000)
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .addOption(data())
    .option('--demo', 'add a demo course, and print how to try it')
    .option('--no-worker', 'leave queued work to separate workers')
    .action(lazily(async () => (await import('./commands/serve.js')).serve));
  program
    .command('worker')
    .description('run a worker alone')
    .addOption(data())
    .action(lazily(async () => (await import('./commands/worker.js')).worker));
  program
    .command('backup')
    .description('write the whole database to one file')
    .argument('<file>')
    .addOption(data())
    .addOption(json())
    .action(lazily(async () => (await import('./commands/backup.js')).backup));
  program
    .command('restore')
    .description('fill an empty database from a backup')
    .argument('<file>')
    .addOption(data())
    .addOption(json())
    .action(lazily(async () => (await import('./commands/restore.js')).restore));
}

function addCourseCommands(program: Command): void {
  const syncCommand = (name: string, description: string): Command =>
    program
      .command(name)
      .description(`${description}; the API token is read from VARIGNON_TOKEN`)
      .argument('<folder>')
      .addOption(new Option('--course <id>', "the course's id").env('VARIGNON_COURSE').makeOptionMandatory())
      .addOption(new Option('--url <url>', "the server's address").env('VARIGNON_URL').default('http://127.0.0.1:3000'))
      .option('--dry-run', 'say what would change, and change nothing')
      .addOption(json());
  syncCommand('push', 'send a folder of problems to a course')
    .option('--prune', 'archive problems that have no file')
    .option('--force', 'send a file even if it is an older version')
    .action(push);
  syncCommand('pull', "write a course's problems into a folder")
    .option('--force', 'overwrite files whose changes were never pushed')
    .action(pull);
}

function lazily<Args extends unknown[]>(load: () => Promise<(...args: Args) => Promise<void>>) {
  return async (...args: Args): Promise<void> => (await load())(...args);
}

export async function run(args: readonly string[]): Promise<void> {
  const { version } = JSON.parse(readFileSync(MANIFEST, 'utf8')) as { version: string };
  const program = new Command('varignon')
    .description('An auto-grader for engineering statics.')
    .version(version)
    .exitOverride();
  addFileCommands(program);
  addServerCommands(program);
  addCourseCommands(program);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage;
      return;
    }
    const failure = error instanceof Failure ? error : new Failure(`varignon: ${String(error)}`);
    console.error(failure.message);
    process.exitCode = failure.exitCode;
  }
}
