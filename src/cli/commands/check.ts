import { checkProblem, formatIssue, formatNumber, loadProblem, ProblemError, translate } from '../../engine/index.js';
import type { AnswerSpread, CheckReport, Issue, Sweep } from '../../engine/index.js';
import { EXIT, Failure } from '../failure.js';
import { counted, percent, printJson, table } from '../output.js';
import { problemFilesAt, readProblemFile } from '../problem-files.js';

interface CheckOptions {
  readonly strict?: boolean;
  readonly json?: boolean;
}

type FileReport = Omit<CheckReport, 'sweep'> & { readonly file: string; readonly sweep: Sweep | null };

export function check(paths: readonly string[], { strict, json }: CheckOptions): void {
  const files = paths.flatMap(problemFilesAt);
  if (files.length === 0) throw new Failure(`${paths.join(', ')}: there are no .yaml, .yml or .json files here.`);
  const reports = files.map((file) => {
    const report = checkFile(file);
    if (!json) console.log(summary(report).join('\n'));
    for (const issue of report.errors) console.error(`${file}:${formatIssue(issue)}`);
    for (const { line, column, message } of json ? [] : report.warnings) {
      console.log(`${file}:${line}:${column}: warning: ${translate(message, 'en')}`);
    }
    return report;
  });
  const failed = reports.filter((report) => !report.ok).length;
  const warnings = reports.flatMap((report) => report.warnings).length;
  const ok = failed === 0 && !(strict && warnings > 0);
  if (json) printJson({ ok, files: reports.map(inEnglish) });
  else console.log(`${files.length} checked: ${failed} refused, ${counted(warnings, 'warning')}`);
  if (!ok) process.exitCode = EXIT.refused;
}

function checkFile(file: string): FileReport {
  try {
    return { file, ...checkProblem(loadProblem(readProblemFile(file))) };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { file, ok: false, errors: error.issues, warnings: [], examples: 0, sweep: null };
  }
}

function inEnglish({ errors, warnings, sweep, ...report }: FileReport): object {
  const worded = (issue: Issue): object => ({
    ...issue,
    key: issue.message.key,
    message: translate(issue.message, 'en'),
  });
  return {
    ...report,
    errors: errors.map(worded),
    warnings: warnings.map(worded),
    sweep: sweep && { ...sweep, rejections: sweep.rejections.map(worded) },
  };
}

function summary({ file, ok, examples, sweep }: FileReport): string[] {
  const verdict = `${file}: ${ok ? `ok, ${counted(examples, 'example')}` : 'refused'}`;
  if (!sweep || sweep.distinct === 0) return [verdict];
  const { exhaustive, distinct, tried, rejectedShare, rejections, answers } = sweep;
  return [
    verdict,
    `  ${exhaustive ? '' : 'about '}${counted(distinct, 'distinct variant')}; ${percent(rejectedShare)} of ${counted(tried, 'draw')} rejected`,
    ...rejections.map(
      ({ share, line, message }) => `    ${percent(share)} at line ${line}: ${translate(message, 'en')}`,
    ),
    ...table(Object.entries(answers).map(([name, spread]) => [name, describeSpread(spread)])),
  ];
}

function describeSpread({ min = 0, max = 0, unit, shares }: AnswerSpread): string {
  if (!shares) return `${formatNumber(min)} to ${formatNumber(max)} ${unit ?? ''}`;
  return Object.entries(shares)
    .sort(([, a], [, b]) => b - a)
    .slice(0, 6)
    .map(([value, share]) => `${value} (${percent(share)})`)
    .join('; ');
}
