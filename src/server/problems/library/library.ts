import { Injectable } from '@nestjs/common';
import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { decodeText } from '../../../engine/index.js';
import { EnginePool } from '../../infrastructure/engine/engine-pool.js';
import { notFound } from '../../infrastructure/http/api-error.js';
import { packagePath } from '../../infrastructure/package-files.js';
import type { ProblemSummary } from '../problem-summary.js';

export interface LibraryEntry {
  /** Its folder and name, such as `truss/pratt-bridge`. */
  id: string;
  source: string;
  summary: ProblemSummary;
}

const ENTRY_FILE = /^([^/]+\/[^/]+)\.yaml$/;

/** The problems that come with the package, read on first use. An id is looked up here and never becomes a path. */
@Injectable()
export class Library {
  private catalogue?: Promise<LibraryEntry[]>;

  constructor(private readonly engine: EnginePool) {}

  /** In the order of their ids. */
  entries(): Promise<LibraryEntry[]> {
    return this.catalogue ?? this.read(packagePath('problems'));
  }

  async entry(id: string): Promise<LibraryEntry> {
    const found = (await this.entries()).find((entry) => entry.id === id);
    if (!found) throw notFound(`library problem as ${id}`);
    return found;
  }

  /** Makes this folder's problems the library. A reading that fails is tried again on the next use. */
  read(folder: string): Promise<LibraryEntry[]> {
    this.catalogue = this.readEntries(folder);
    this.catalogue.catch(() => (this.catalogue = undefined));
    return this.catalogue;
  }

  private async readEntries(folder: string): Promise<LibraryEntry[]> {
    const files = existsSync(folder) ? await readdir(folder, { recursive: true }) : [];
    const ids = files.flatMap((file) => ENTRY_FILE.exec(file.replaceAll(sep, '/'))?.[1] ?? []).sort();
    const entries: LibraryEntry[] = [];
    // One at a time, which leaves the other threads to students' figures.
    for (const id of ids) {
      const source = decodeText(await readFile(join(folder, `${id}.yaml`)));
      entries.push({ id, source, summary: await this.engine.run('summarizeProblem', source) });
    }
    return entries;
  }
}
