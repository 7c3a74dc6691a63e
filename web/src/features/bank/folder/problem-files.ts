export interface ProblemFile {
  file: File;
  /** Where it lies in the chosen folder. A file chosen by itself has no path. */
  path?: string;
}

export const EXTENSIONS = ['.yaml', '.yml', '.json'];

/** A folder's files are picked out and named as `varignon push` does, so that either can follow the other. */
export function problemFilesAmong(files: File[]): ProblemFile[] {
  return files.flatMap((file): ProblemFile[] => {
    if (!file.webkitRelativePath) return [{ file }];
    const segments = file.webkitRelativePath.normalize().split('/').slice(1);
    const isHidden = segments.some((name) => name.startsWith('.') || name === 'node_modules');
    const isProblem = EXTENSIONS.some((extension) => file.name.toLowerCase().endsWith(extension));
    return isProblem && !isHidden ? [{ file, path: segments.join('/') }] : [];
  });
}
