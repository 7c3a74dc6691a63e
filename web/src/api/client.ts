import createClient from 'openapi-fetch';
import createHooks from 'openapi-react-query';
import { locale } from '../i18n/locale.js';
import { expireSession, session } from '../session/session.js';
import { ApiError } from './api-error.js';
import type { paths } from './generated/schema.js';

/** A reply that breaks off half-way fails here, like one that never began. */
async function fetchWhole(request: Request): Promise<Response> {
  const response = await fetch(request);
  await response.clone().arrayBuffer();
  return response;
}

async function send(request: Request): Promise<Response> {
  const { token } = session.get();
  if (token) request.headers.set('authorization', `Bearer ${token}`);
  request.headers.set('accept-language', locale.get());

  const response = await fetchWhole(request).catch((cause: unknown) => {
    const isCancelled = request.signal.aborted && (request.signal.reason as Error).name !== 'TimeoutError';
    throw isCancelled ? cause : new ApiError(0);
  });
  if (response.ok) return response;

  const error = await ApiError.from(response);
  if (token && error.code === 'unauthenticated') expireSession(token);
  throw error;
}

/** The API, typed by its OpenAPI document. A refusal is thrown as an `ApiError`. */
export const client = createClient<paths>({ fetch: send });

/** The same routes as cached queries. */
export const api = createHooks(client);

/** The body of a reply. Since refusals are thrown, there always is one. */
export async function bodyOf<Body>(reply: Promise<{ data?: Body }>): Promise<Body> {
  return (await reply).data as Body;
}

/** Gives a request up as unanswered. For those that are safe to send again, and must not hang on a dead connection. */
export function patience(): AbortSignal {
  return AbortSignal.timeout(15_000);
}

/** The options for a route whose only parameter is `{id}`. */
export function byId(id: string): { params: { path: { id: string } } } {
  return { params: { path: { id } } };
}

/** The options that send a file or a text as it is, where the client would otherwise write JSON. */
export function rawBody(
  content: Blob | string,
  type: string,
): { body: string; bodySerializer: () => Blob | string; headers: Record<string, string> } {
  return { body: '', bodySerializer: () => content, headers: { 'content-type': type } };
}
