import { Injectable } from '@nestjs/common';
import type { Auth } from '../../identity/access/auth.js';
import { requireRoleSomewhere } from '../../identity/access/course-access.js';
import { EnginePool } from '../../infrastructure/engine/engine-pool.js';
import { orIssues, toFindings, toIssueView } from '../problem-issues.js';
import type { CheckBody, CheckResult, Preview, PreviewBody } from './authoring.schemas.js';

/** Work on a problem that is not saved. Its faults are the expected result, so they come back in a 200. */
@Injectable()
export class AuthoringService {
  constructor(private readonly engine: EnginePool) {}

  preview(auth: Auth, { source, locale = auth.locale, ...options }: PreviewBody): Promise<Preview> {
    requireRoleSomewhere(auth, 'staff');
    return orIssues<Preview>(
      async () => ({ errors: [], variant: await this.engine.run('previewProblem', source, { ...options, locale }) }),
      (issues) => ({ errors: issues.map(toIssueView), variant: null }),
    );
  }

  check(auth: Auth, { source }: CheckBody): Promise<CheckResult> {
    requireRoleSomewhere(auth, 'staff');
    return orIssues<CheckResult>(
      async () => {
        const report = await this.engine.run('checkProblem', source);
        return { ok: report.ok, errors: report.errors.map(toIssueView), ...toFindings(report) };
      },
      (issues) => ({ ok: false, errors: issues.map(toIssueView), warnings: [], sweep: null }),
    );
  }
}
