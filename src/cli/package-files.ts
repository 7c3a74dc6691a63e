import { join } from 'node:path';

/** The built-in problems. This file, its build and the bundle all lie two folders below the package. */
export const LIBRARY_FOLDER = join(__dirname, '..', '..', 'problems');

export const MANIFEST = join(__dirname, '..', '..', 'package.json');
