import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Pool } from 'pg';
import { EmbeddedPostgres } from '../src/server/infrastructure/database/embedded/embedded-postgres.js';
import { Classroom } from '../test/support/system/classroom.js';
import { Service } from '../test/support/system/process.js';
import type { TeeParameters } from './problems.js';

/** `varignon serve` as a newcomer runs it: embedded PostgreSQL with fsync on, its worker, and request logs. */
export class Deployment {
  private constructor(
    readonly server: Service,
    readonly databaseUrl: string,
    readonly database: Pool,
  ) {}

  static async use<T>(work: (deployment: Deployment) => Promise<T>): Promise<T> {
    const data = mkdtempSync(join(tmpdir(), 'varignon-bench-'));
    // The limit is still checked for each submission, but a benchmark's students are faster than people.
    const env = { VARIGNON_SUBMISSIONS_PER_MINUTE: '100000', VARIGNON_BACKGROUND_NICE: undefined };
    const server = await new Service(['serve', '--port', '0', '--data', data], { env }).start();
    const connectionString = (await EmbeddedPostgres.find(data))!;
    const database = new Pool({ connectionString });
    try {
      return await work(new Deployment(server, connectionString, database));
    } finally {
      await database.end();
      await server.stop();
      rmSync(data, { recursive: true });
    }
  }

  /** The serving process's resident memory: `VmRSS` now, or `VmHWM` at its highest. Linux only. */
  megabytes(field: 'VmRSS' | 'VmHWM'): number {
    const status = readFileSync(`/proc/${this.server.pid}/status`, 'utf8');
    return (Number(status.match(new RegExp(`${field}:\\s*(\\d+)`))![1]) * 1024) / 1e6;
  }

  /** The CPU time that the serving process has used, which Linux counts in hundredths of a second. */
  cpuMicroseconds(): number {
    const [user, system] = readFileSync(`/proc/${this.server.pid}/stat`, 'utf8').split(') ')[1]!.split(' ').slice(11);
    return (Number(user) + Number(system)) * 10_000;
  }

  async bytesPerRow(table: string): Promise<number> {
    const size = `SELECT pg_total_relation_size('"${table}"')::float8 / count(*) AS bytes FROM "${table}"`;
    return (await this.database.query(size)).rows[0].bytes;
  }

  /** A course whose students come from a roster. */
  async course(students: number): Promise<Classroom> {
    const classroom = await Classroom.open(this.server.url);
    const rows = Array.from(
      { length: students },
      (_, index) => `Student ${index},${index}.${classroom.id}@example.edu`,
    );
    const upload = { body: ['Name,Email', ...rows].join('\n'), headers: { 'content-type': 'text/csv' } };
    await classroom.call('POST', `/courses/${classroom.id}/roster`, upload);
    return classroom;
  }

  /** Publishes, and resolves once every student has every variant, or `isOver`. */
  async publish(classroom: Classroom, assignment: { id: string }, isOver?: () => boolean): Promise<void> {
    await classroom.publish(assignment);
    // Read from the database, since the progress route counts every variant and would slow what it watches.
    const dealing = `SELECT FROM "Assignment" a WHERE id = $1 AND (
      EXISTS (SELECT FROM "Participation" WHERE "assignmentId" = a.id AND NOT "isDealt")
      OR NOT EXISTS (SELECT FROM "Participation" WHERE "assignmentId" = a.id))`;
    await this.waitWhile(dealing, assignment.id, isOver);
  }

  /** Of an assignment of one problem. Opening each through the API would also draw its figure. */
  async variants(assignment: { id: string }) {
    const { rows } = await this.database.query<{ userId: string; id: string; parameters: TeeParameters }>(
      `SELECT "userId", v.id, drawing -> 'parameters' AS parameters
       FROM "Variant" v JOIN "Participation" p ON p.id = v."participationId" WHERE "assignmentId" = $1`,
      [assignment.id],
    );
    return rows;
  }

  /** Resolves once the query finds no row. */
  async waitWhile(query: string, id: string, isOver = () => false): Promise<void> {
    while (!isOver() && (await this.database.query(query, [id])).rowCount) await sleep(50);
  }
}
