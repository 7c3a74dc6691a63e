import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Library } from '../../src/server/problems/library/library.js';
import type { TestServer } from './server.js';

export const fixtureText = (path: string) => readFileSync(join(__dirname, '..', 'fixtures', `${path}.yaml`), 'utf8');

/** A problem that is quick to check, with `M = F d`. `more` adds top-level lines. */
export const lever = (title = 'Lever', more = '') => `format: 1
title: ${title}
parameters:
  F: { from: 10, to: 90, step: 10, unit: N }
  d: { oneOf: [2, 3, 5], unit: m }
statement: A force of {{F}} acts {{d}} from a pivot. Find its moment $M$.
answers:
  M: { value: F * d, unit: N*m }
${more}`;

/** A new temporary folder that holds these files. */
export function folderOf(files: Record<string, string | Buffer> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'varignon-bank-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Puts these files in place of the built-in library, so that a test does not depend on what that holds. */
export async function stockLibrary(server: TestServer, files: Record<string, string>) {
  const folder = folderOf(files);
  await server.get(Library).read(folder);
  await rm(folder, { recursive: true });
}
