import { format } from 'node:util';
import { run } from '../../src/cli/program.js';

/** Runs the command line in this process, and gives its exit code and what it printed. */
export async function runCommand(...args) {
  const printed = { out: '', error: '' };
  const capture = (stream) => (text) => Boolean((printed[stream] += text));
  const captureLine =
    (stream) =>
    (...values) =>
      capture(stream)(`${format(...values)}\n`);
  const spies = [
    jest.spyOn(console, 'log').mockImplementation(captureLine('out')),
    jest.spyOn(console, 'error').mockImplementation(captureLine('error')),
    jest.spyOn(process.stdout, 'write').mockImplementation(capture('out')),
    jest.spyOn(process.stderr, 'write').mockImplementation(capture('error')),
  ];
  try {
    await run(args);
    return { code: process.exitCode ?? 0, ...printed };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}
