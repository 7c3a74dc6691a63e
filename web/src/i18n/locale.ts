import { shelf } from '../lib/storage.js';
import { createStore } from '../lib/store.js';

const chosen = shelf<string>('locale');

/** The user's language tag, such as `es-MX`. */
export const locale = createStore(chosen.read() ?? navigator.language);

export function chooseLocale(tag: string): void {
  chosen.write(tag);
  locale.set(tag);
}

/** An LMS's language outranks the browser's, but not the user's own choice. */
export function suggestLocale(tag: string): void {
  if (!chosen.read()) locale.set(tag);
}
