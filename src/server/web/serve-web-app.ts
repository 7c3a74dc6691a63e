import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ApiError } from '../infrastructure/http/api-error.js';
import { errorCode } from '../infrastructure/operator-error.js';
import { pagePolicy } from './page-policy.js';

/** Named in web/vite.config.mts. */
const NONCE_PLACEHOLDER = '__NONCE__';

/** Serves the built app in `folder`: its assets, and its one page at every address that a browser may open. */
export function serveWebApp(fastify: FastifyInstance, folder: string): void {
  fastify.register(fastifyStatic, {
    root: join(folder, 'assets'),
    prefix: '/assets/',
    preCompressed: true,
    // A file's name holds a hash of its content.
    immutable: true,
    maxAge: '365d',
    index: false,
    decorateReply: false,
    suppressWarning: true,
  });

  fastify.get('/*', async (request, reply) => {
    if (!asksForPage(request)) return reply.callNotFound();
    const nonce = randomBytes(16).toString('base64');
    const page = await readPage(folder);
    return reply
      .header('content-security-policy', pagePolicy(nonce))
      .type('text/html; charset=utf-8')
      .send(page.replaceAll(NONCE_PLACEHOLDER, nonce));
  });
}

/** A program that mistypes a route must get a 404, and not the app. One that follows a launch may name no type. */
function asksForPage({ url, headers }: FastifyRequest): boolean {
  if (/^\/(api|lti)\//.test(url)) return false;
  return /^\/(enter)?$/.test(url) || (headers.accept?.includes('text/html') ?? false);
}

async function readPage(folder: string): Promise<string> {
  try {
    return await readFile(join(folder, 'index.html'), 'utf8');
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
    throw new ApiError(404, 'web-app-not-built', 'The web app has not been built. Run `npm run build`.');
  }
}
