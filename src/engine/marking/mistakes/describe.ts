import { mistakeNames } from '../../messages/en/mistake-names.js';
import { message } from '../../messages/message.js';
import { translate } from '../../messages/translate.js';

const isNamed = (key: string): key is keyof typeof mistakeNames => Object.hasOwn(mistakeNames, key);

/** What the students with a diagnosis did, to follow "41% …" in a report. An author's own id has no such words. */
export function describeMistake(diagnosis: string, locale: string): string | null {
  const key = `did.${diagnosis}`;
  return isNamed(key) ? translate(message(key), locale) : null;
}
