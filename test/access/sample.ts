import type { Permission } from '../../src/server/identity/access/allow.js';
import type { TestCourse } from '../support/people.js';
import type { TestServer } from '../support/server.js';

/** What every sample may build on. The work that a sample names belongs to `course.student`. */
export interface World {
  server: TestServer;
  course: TestCourse;
  /** Makes another course with the same people in the same roles, for a request that destroys one. */
  cloneCourse(): Promise<string>;
}

export interface SampleRequest {
  /** A value for each `{name}` in the route. */
  params?: Record<string, string | number>;
  query?: Record<string, string>;
  body?: unknown;
  headers?: Record<string, string>;
}

export interface Sample {
  /** Who should be let in, stated apart from the route's own declaration. */
  allow: Permission;
  /** The route belongs to no one course, so the role may be held in any. */
  inAnyCourse?: boolean;
  /** What those let in get, where that cannot be a success. */
  status?: number;
  /** What everyone else gets, on a route with credentials of its own. */
  refusal?: number;
  /** A request that succeeds. It is asked for afresh after each success, so it may use something up. */
  request?(world: World): SampleRequest | Promise<SampleRequest>;
}

/**
 * Each file in samples/ exports one of these as `samples`, by method and path: `GET /courses/{id}`.
 * Paths leave out /api/v1.
 */
export type Samples = Record<string, Sample>;

/** Runs a costly set-up once, however many samples ask for it. */
export function once<T>(make: (world: World) => Promise<T>): (world: World) => Promise<T> {
  let made: Promise<T> | undefined;
  return (world) => (made ??= make(world));
}
