export const EXIT = { done: 0, refused: 1, usage: 2 } as const;

/** Ends a command with a message on standard error, and no stack trace. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.refused,
  ) {
    super(message);
  }
}

const FILE_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'this is a folder, and a file is needed',
  EEXIST: 'the file exists already',
};

/** Runs `work`, saying plainly why the file system refused it. */
export function onFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (typeof error !== 'object' || error === null || !('syscall' in error) || !('code' in error)) throw error;
    throw new Failure(`${path}: ${FILE_ERRORS[String(error.code)] ?? `it cannot be used (${String(error.code)})`}.`);
  }
}
