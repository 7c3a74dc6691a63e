import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A path inside the installed package. This file lies equally deep under `src` and `dist`. */
export function packagePath(...segments: string[]): string {
  return join(__dirname, '..', '..', '..', ...segments);
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }).version;
}
