import { execFileSync } from 'node:child_process';
import { getPriority } from 'node:os';

(process.platform === 'linux' ? test : test.skip)('every thread of the process yields, not only the main one', () => {
  const script = `
    require('./priority.ts').yieldToSubmissions(17);
    console.log(JSON.stringify(fs.readdirSync('/proc/self/task').map((id) => os.getPriority(Number(id)))))`;
  const output = execFileSync(process.execPath, ['--require', 'tsx/cjs', '-e', script], { cwd: __dirname });
  const priorities = JSON.parse(output.toString());

  expect(priorities.length).toBeGreaterThan(1);
  expect(new Set(priorities)).toEqual(new Set([Math.max(17, getPriority())]));
});
