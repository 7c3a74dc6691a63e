import { decode } from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { fileRefused, rosterRefused } from './roster-fault.js';

/** What Excel writes as plain "CSV" in the Americas and western Europe. */
const USUAL_CODE_PAGE = 'windows-1252';

/** UTF-32 comes before the UTF-16 mark that it starts with. */
const BYTE_ORDER_MARKS = Object.entries({
  efbbbf: 'utf-8',
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
});
const WORKBOOK_SIGNATURES = ['504b0304', 'd0cf11e0'];

export interface DecodedRoster {
  text: string;
  encoding: string;
  /** Nothing in a file says which code page it is in, so its accents may have been misread. */
  isGuess: boolean;
}

/** `codePage` is used for a file that is not Unicode. */
export function decodeRoster(bytes: Buffer, codePage?: string): DecodedRoster {
  const start = bytes.toString('hex', 0, 4);
  if (WORKBOOK_SIGNATURES.includes(start))
    throw fileRefused('This is a workbook. Save it as "CSV UTF-8" and send that.');

  const unicode = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? unmarkedUnicode(bytes);
  const encoding = unicode ?? codePage ?? USUAL_CODE_PAGE;
  // DOS programs end a file with Ctrl-Z.
  const text = decode(bytes, encoding)
    .replace(/\r+\n|\r/g, '\n')
    .replace(/\cZ\n?$/, '');
  const damage = text.search(/[\0\uFFFD]/);
  if (damage >= 0) {
    const row = text.slice(0, damage).split('\n').length;
    throw rosterRefused([{ row, message: `Holds bytes that are not ${encoding} text. Save the file as "CSV UTF-8"` }]);
  }
  return { text, encoding, isGuess: !unicode && !codePage };
}

function unmarkedUnicode(bytes: Buffer): string | undefined {
  // Text has no zero bytes, except for the high half of each Latin letter in UTF-16.
  const start = bytes.subarray(0, 200);
  if (start.filter((byte) => byte === 0).length > 4) return start.indexOf(0) % 2 === 0 ? 'utf-16be' : 'utf-16le';
  return isUtf8(bytes) || isMostlyUtf8(bytes.toString()) ? 'utf-8' : undefined;
}

/** Such as two exports pasted together. Reading that as a code page would silently spoil the accents that are sound. */
function isMostlyUtf8(lossy: string): boolean {
  const sound = lossy.replace(/[\p{ASCII}\uFFFD]+/gu, '').length;
  return sound >= lossy.replace(/[^\uFFFD]+/g, '').length;
}
