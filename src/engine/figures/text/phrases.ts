import { isRightToLeft } from '../../messages/locale.js';
import { message, type MessageKey } from '../../messages/message.js';
import { translate } from '../../messages/translate.js';

/** Right-to-left text would otherwise turn coordinates and equations round. */
export const isolated = (text: string, locale: string): string =>
  isRightToLeft(locale) ? `\u2066${text}\u2069` : text;

/** A few words about one value, for a label. */
export function phrase(key: MessageKey, value: string, locale: string): string {
  return translate(message(key, { value: isolated(value, locale) }), locale);
}
