import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives paths in a folder that is removed after the file's tests. Like root's home, it is closed to other users. */
export function useScratchFolder(): (...segments: string[]) => string {
  const folder = mkdtempSync(join(tmpdir(), 'varignon-scratch-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return (...segments) => join(folder, ...segments);
}
