import { message } from '../../messages/message.js';
import { LIMITS } from '../limits.js';
import { errorAt, type Place } from '../problem-error.js';

const START: Place = { line: 1, column: 1 };

/** Bytes 0x80 to 0x9F. Some releases of Node decode Windows-1252 as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** The text of a problem file, however it was saved: UTF-8, UTF-16 or Windows-1252, with any line ends. */
export function decodeText(source: string | Uint8Array): string {
  // UTF-16 takes up to twice the bytes, and the limit is on the text as UTF-8.
  if (source.length > 2 * LIMITS.fileBytes + 2) throw tooLarge();
  const text = (typeof source === 'string' ? source : decodeBytes(source))
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n');
  if (text.length * 3 > LIMITS.fileBytes && new TextEncoder().encode(text).length > LIMITS.fileBytes) throw tooLarge();
  const stray = /(?![\t\n])[\p{Cc}\p{Cs}]/u.exec(text);
  if (stray) {
    const code = stray[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    throw errorAt(placeOf(text, stray.index), message('file.control', { code }));
  }
  return text;
}

function tooLarge(): Error {
  return errorAt(START, message('file.tooLarge', { kilobytes: LIMITS.fileBytes / 1024 }));
}

function decodeBytes(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // A problem file starts with an ASCII character, so UTF-16 shows itself even with no byte-order mark.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return decodeUtf16(bytes, 'utf-16le');
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return decodeUtf16(bytes, 'utf-16be');
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder().decode(bytes);
    const isPartlyUtf8 = /[^\p{ASCII}\uFFFD]/u.test(lossy);
    if (isPartlyUtf8) throw errorAt(placeOf(lossy, lossy.indexOf('\uFFFD')), message('file.encoding'));
    return decodeWindows1252(bytes);
  }
}

/** Western text has an accent here and there. Whole words of them are Cyrillic, Persian or Chinese in another code page. */
function decodeWindows1252(bytes: Uint8Array): string {
  const text = Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  const foreign = /[^\p{ASCII}\u00A0…—]{4}/u.exec(text);
  if (foreign) throw errorAt(placeOf(text, foreign.index), message('file.encoding'));
  return text;
}

function decodeUtf16(bytes: Uint8Array, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw errorAt(START, message('file.encoding'));
  }
}

export function placeOf(text: string, offset: number): Place {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
