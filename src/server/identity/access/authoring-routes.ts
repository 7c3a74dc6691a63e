import type { FastifyRequest } from 'fastify';
import { forbidden } from './course-access.js';

/** All that an LMS's course designer may do. A new route is closed to them until it is listed. */
const AUTHORING_ROUTES = [
  /^\w+ \/(me|sessions\/current)$/,
  /^GET \/courses(\/:id)?$/,
  /^\w+ \/(library|authoring|problems|problem-schema|lti\/selections)\b/,
  /^\w+ \/courses\/:id\/(problems|assignments)\b/,
  /^(GET|PATCH) \/assignments\/:id$/,
  /^(GET|POST) \/assignments\/:id\/(publication|publish|copies)$/,
];

export function requireAuthoringRoute({ method, routeOptions }: FastifyRequest): void {
  const route = `${method} ${routeOptions.url?.replace('/api/v1', '')}`;
  if (!AUTHORING_ROUTES.some((pattern) => pattern.test(route))) {
    throw forbidden('A course designer may write problems and assignments, but not see grades or people.');
  }
}
