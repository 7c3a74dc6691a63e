import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Settings } from '../settings/settings.js';
import { invalid } from './api-error.js';
import { registerBodyParsers } from './bodies.js';
import { frameworkRefusal, sendProblem } from './problem-document.js';
import { securityHeaders } from './security-headers.js';

/** Fastify, with the parsing and the headers that every route shares. */
export function createAdapter(settings: Settings): FastifyAdapter {
  const headers = securityHeaders();
  const adapter = new FastifyAdapter({
    trustProxy: settings.trustedProxies.length > 0 && [...settings.trustedProxies],
    requestTimeout: 60_000,
    // Requests that arrive on an open connection during a stop get a problem document from the load shedder.
    return503OnClosing: false,
    skipMiddie: true,
    genReqId: requestId,
    frameworkErrors: (error: Error & { statusCode?: number }, _: FastifyRequest, reply: FastifyReply) =>
      sendProblem(reply.headers(headers), frameworkRefusal(error.statusCode ?? 400, error.message)),
  });

  const fastify = adapter.getInstance<FastifyInstance>();
  registerBodyParsers(fastify);
  fastify.addHook('onRequest', (request, reply, done) => {
    reply.headers(headers).header('x-request-id', request.id);
    if (request.url.includes('%00')) sendProblem(reply, invalid([{ path: '', message: 'The address holds a NUL' }]));
    else done();
  });
  return adapter;
}

/** A proxy's id is kept, so that its log and ours can be joined. */
function requestId({ headers }: Pick<IncomingMessage, 'headers'>): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && /^[\w.-]{8,64}$/.test(given) ? given : randomUUID();
}
