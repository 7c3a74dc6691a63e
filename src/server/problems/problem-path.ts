import { z } from 'zod';
import { fold } from '../courses/fold.js';

/** What every common file system accepts, and none takes for a hidden file, a device or a way out of the folder. */
const SEGMENT = /^(?![. ]|(con|prn|aux|nul|com\d|lpt\d)(\.|$))[^\\/:*?"<>|\p{Cc}]+(?<![. ])$/iu;
const MAX_SLUG = 60;

export const problemPath = z
  .string()
  .normalize()
  .max(200, { abort: true })
  .refine(
    (path) => /\.(ya?ml|json)$/i.test(path) && path.split('/').every((segment) => SEGMENT.test(segment)),
    'Must be a relative path to a YAML or JSON file, such as trusses/pratt.yaml',
  );

export function suggestedPath(title: string, topic: string | null): string {
  return `${topic ? `${slug(topic)}/` : ''}${slug(title)}.yaml`;
}

function slug(text: string): string {
  const words = fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];
  const joined = [...words.join('-')].slice(0, MAX_SLUG).join('').replace(/-$/, '');
  return SEGMENT.test(joined) ? joined : 'problem';
}

/** The path itself, or the first numbered form of it that is free. `taken` is in lower case. */
export function freePath(wanted: string, taken: ReadonlySet<string>): string {
  let path = wanted;
  for (let copy = 2; taken.has(path.toLowerCase()); copy++) path = wanted.replace(/\.\w+$/, `-${copy}$&`);
  return path;
}
