export interface RequestOptions {
  token?: string;
  /** Text and bytes are sent as they are, and anything else as JSON. */
  body?: unknown;
  headers?: Record<string, string>;
}

/** Paths are under /api/v1, except for whole addresses and these. */
const OUTSIDE_API = /^(https?:|\/(api|lti|health|metrics|openapi\.json)\b)/;

/** Calls a server over HTTP, following no redirects. `body` is the parsed reply if that is JSON. */
export async function request(origin: string, method: string, path: string, options: RequestOptions = {}) {
  const { token, body, headers } = options;
  const isJson = body !== undefined && typeof body !== 'string' && !ArrayBuffer.isView(body);
  const sent = new Headers(headers);
  if (token) sent.set('authorization', `Bearer ${token}`);
  if (isJson && !sent.has('content-type')) sent.set('content-type', 'application/json');

  const response = await fetch(new URL(OUTSIDE_API.test(path) ? path : `/api/v1${path}`, origin), {
    method,
    headers: sent,
    body: isJson ? JSON.stringify(body) : (body as string | undefined),
    redirect: 'manual',
  });
  const bytes = Buffer.from(await response.arrayBuffer());
  const text = bytes.toString();
  const parsed = text && response.headers.get('content-type')?.includes('json') ? JSON.parse(text) : undefined;
  return { status: response.status, headers: Object.fromEntries(response.headers), body: parsed, text, bytes };
}
