import { EXIT, Failure } from '../failure.js';

const TIME_LIMIT_MS = 120_000;

export interface Place {
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

interface ProblemDocument {
  readonly code?: string;
  readonly detail?: string;
  readonly errors?: readonly Place[];
}

/** The server turned down this one request. Others may still succeed. */
export class Refused extends Failure {
  constructor(readonly document: ProblemDocument) {
    super(document.detail ?? 'The server refused the request.');
  }
}

export class ApiClient {
  private readonly base: string;

  constructor(
    private readonly url: string,
    private readonly token: string,
  ) {
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
      throw new Failure(`${url}: give the server's address, such as https://statics.example.edu.`, EXIT.usage);
    }
    if (!/^[ -~]+$/.test(token)) throw new Failure('Set VARIGNON_TOKEN to your API token.', EXIT.usage);
    this.base = `${url.replace(/(\/api\/v1)?\/*$/, '')}/api/v1`;
  }

  async request<Reply>(method: string, path: string, yaml?: string): Promise<Reply> {
    const { status, text } = await this.send(method, path, yaml);
    const reply = status === 204 ? {} : parseJson(text);
    if (!reply) throw new Failure(`${this.url} answered ${status}, and not as Varignon does. Check the address.`);
    if (status < 300) return reply as Reply;
    const refused = new Refused(reply);
    throw status === 409 || status === 422 ? refused : new Failure(`${this.url}: ${refused.message}`);
  }

  async list<Item>(path: string): Promise<Item[]> {
    const items: Item[] = [];
    let cursor: string | null = null;
    do {
      const page: { items: Item[]; nextCursor: string | null } = await this.request(
        'GET',
        cursor ? `${path}?cursor=${cursor}` : path,
      );
      items.push(...page.items);
      cursor = page.nextCursor;
    } while (cursor);
    return items;
  }

  private async send(method: string, path: string, body?: string): Promise<{ status: number; text: string }> {
    const headers = { authorization: `Bearer ${this.token}`, ...(body && { 'content-type': 'application/yaml' }) };
    try {
      // A redirect is not followed: it would turn a POST into a GET, which seems to succeed.
      const signal = AbortSignal.timeout(TIME_LIMIT_MS);
      const response = await fetch(this.base + path, { method, headers, body, redirect: 'manual', signal });
      return { status: response.status, text: await response.text() };
    } catch (error) {
      const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
      throw new Failure(
        `${this.url} cannot be reached (${cause instanceof Error ? cause.message || cause.name : 'no reply'}).`,
      );
    }
  }
}

function parseJson(text: string): object | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'object' && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}
