import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';
import { errorMessage, OperatorError } from '../../infrastructure/operator-error.js';

/**
 * A backup is gzipped text: this manifest on one line, then each table's rows in PostgreSQL's COPY format,
 * closed by `END_OF_TABLE`.
 */
const manifest = z.object({
  format: z.literal('varignon-backup-1'),
  version: z.string(),
  /** The checksum of each applied migration, by name. */
  migrations: z.record(z.string(), z.string()),
  sequences: z.record(z.string(), z.string()),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
});

export type Manifest = z.infer<typeof manifest>;

export interface BackupSummary {
  tables: number;
  rows: number;
}

export const END_OF_TABLE = '\\.\n';
const CHUNK_LENGTH = 65_536;

export class ArchiveReader {
  private readonly lines: AsyncGenerator<string, void>;

  constructor(private readonly file: string) {
    this.lines = this.readLines();
  }

  async manifest(): Promise<Manifest> {
    const line = await this.nextLine();
    try {
      return manifest.parse(JSON.parse(line));
    } catch {
      throw this.unreadable('it was not written by `varignon backup`');
    }
  }

  /** The rows of the next table, in chunks. */
  async *table(): AsyncGenerator<string> {
    let chunk = '';
    for (let line = await this.nextLine(); line !== END_OF_TABLE; line = await this.nextLine()) {
      chunk += line;
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = '';
    }
    if (chunk) yield chunk;
  }

  /** Reads to the end, which is where gzip compares its checksum. */
  async verifyEnd(): Promise<void> {
    if (!(await this.lines.next()).done) throw this.unreadable('it goes on after its last table');
  }

  async close(): Promise<void> {
    await this.lines.return();
  }

  private async nextLine(): Promise<string> {
    const { done, value } = await this.lines.next();
    if (done) throw this.unreadable('it ends too soon');
    return value;
  }

  /** Not `readline`, which also breaks at U+2028, and a student's answer may hold one. */
  private async *readLines(): AsyncGenerator<string, void> {
    const unzipped = pipeline(createReadStream(this.file), createGunzip(), () => undefined);
    let rest = '';
    try {
      for await (const text of unzipped.setEncoding('utf8')) {
        const lines = `${rest}${text}`.split('\n');
        rest = lines.pop() ?? '';
        for (const line of lines) yield `${line}\n`;
      }
    } catch (error) {
      throw this.unreadable(errorMessage(error));
    }
  }

  private unreadable(cause: string): OperatorError {
    return new OperatorError(`Cannot read the backup ${this.file}: ${cause}. Nothing was restored.`);
  }
}
