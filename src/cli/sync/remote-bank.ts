import { createHash } from 'node:crypto';
import { ApiClient, type Place } from './api-client.js';

export interface SyncOptions {
  readonly url: string;
  readonly course: string;
  readonly force?: boolean;
  readonly dryRun?: boolean;
  readonly json?: boolean;
}

export interface RemoteProblem {
  readonly id: string;
  readonly path: string;
  readonly version: number;
}

export interface Saved {
  readonly version: number;
  readonly warnings: readonly Place[];
}

/** A course's problem bank on a server. */
export class RemoteBank {
  private readonly api: ApiClient;
  private readonly problemsPath: string;

  /** The token comes from the environment, which keeps it out of the shell's history and the list of processes. */
  constructor({ url, course }: SyncOptions) {
    this.api = new ApiClient(url, process.env.VARIGNON_TOKEN?.trim() ?? '');
    this.problemsPath = `/courses/${encodeURIComponent(course)}/problems`;
  }

  async problems(): Promise<RemoteProblem[]> {
    const problems = await this.api.list<RemoteProblem>(this.problemsPath);
    return problems.sort((a, b) => a.path.localeCompare(b.path, 'en'));
  }

  async source({ id, version }: RemoteProblem): Promise<string> {
    return (await this.api.request<{ source: string }>('GET', `/problems/${id}/versions/${version}`)).source;
  }

  /**
   * The latest version that has this very text, if any has. The server's history thus tells an outdated file from an
   * edited one, and the folder needs no state of its own.
   */
  async versionWith({ id }: RemoteProblem, source: string): Promise<number | undefined> {
    const digest = createHash('sha256').update(source).digest('hex');
    const versions = await this.api.list<{ version: number; sha256: string }>(`/problems/${id}/versions`);
    return versions.find(({ sha256 }) => sha256 === digest)?.version;
  }

  create(path: string, source: string): Promise<Saved> {
    return this.api.request('POST', `${this.problemsPath}?path=${encodeURIComponent(path)}`, source);
  }

  save({ id, version }: RemoteProblem, source: string): Promise<Saved> {
    return this.api.request('PUT', `/problems/${id}?baseVersion=${version}`, source);
  }

  async archive({ id }: RemoteProblem): Promise<void> {
    await this.api.request('DELETE', `/problems/${id}`);
  }
}
