import { GREEK_LETTERS } from './greek.js';

const SIGNS = new Map(
  Object.entries({
    times: '*',
    cdot: '*',
    cdotp: '*',
    ast: '*',
    div: '/',
    approx: '~',
    simeq: '~',
    sim: '~',
    circ: '°',
    degree: '°',
    textdegree: '°',
    prime: "'",
    angle: '∠',
    langle: '<',
    rangle: '>',
    lbrace: '{',
    rbrace: '}',
    lvert: '|',
    rvert: '|',
    imath: 'i',
    jmath: 'j',
    emptyset: '∅',
    varnothing: '∅',
    uparrow: '↑',
    downarrow: '↓',
    leftarrow: '←',
    rightarrow: '→',
    circlearrowleft: '↺',
    circlearrowright: '↻',
    quad: ' ',
    qquad: ' ',
  }),
);

const LAYOUT = /\$|\\[()[\]!]|\\(?:left|right|[bB]igg?[lr]?|displaystyle)(?![a-z])\.?/g;

/** Commands that only style their argument. */
const STYLES =
  /^(?:text(?:rm|bf|it)?|math(?:rm|bf|it|sf)|operatorname|mbox|boldsymbol|bm|hat|vec|bar|overline|boxed|num|si|unit)$/;

/** Rewrites LaTeX, as equation editors and chat tools give it, into ordinary typing. */
export function withoutLatex(text: string): string {
  if (!/[\\$]|\{,/.test(text)) return text;
  const plain = text
    .replace(
      /\\begin\{[pb]matrix\}(.*?)\\end\{[pb]matrix\}/gs,
      (_, rows: string) => `(${rows.replace(/\\\\|&/g, ';')})`,
    )
    .replace(LAYOUT, '')
    .replace(/\\[,;: ]|~/g, ' ')
    .replace(/\{([,.*]|\\cdot)\}/g, '$1')
    .replace(/\\([{}%#])/g, '$1')
    .replace(/(\d) *\\[dt]?frac\{(\d+)\}\{(\d+)\}/g, '$1 $2/$3');
  return expand(plain).replace(/\^\s*(?:°|\{°\})/g, '°');
}

function expand(text: string): string {
  const command = /\\([A-Za-z]+)/.exec(text);
  if (!command) return text;
  const name = command[1] ?? '';
  let rest = text.slice(command.index + command[0].length);
  const argument = (): string => {
    const [inside, after] = splitArgument(rest);
    rest = after;
    return expand(inside);
  };
  let plain: string;
  if (/^[dtc]?frac$/.test(name)) plain = `((${argument()})/(${argument()}))`;
  else if (name === 'SI' || name === 'qty') plain = `${argument()} ${argument()}`;
  else if (STYLES.test(name)) plain = argument();
  else if (name === 'sqrt' && rest.startsWith('[3]')) [plain, rest] = [' cbrt', rest.slice(3)];
  else plain = SIGNS.get(name) ?? GREEK_LETTERS.get(name.replace(/^var/, '')) ?? ` ${name}`;
  return text.slice(0, command.index) + plain + expand(rest);
}

/** A command's argument, which is a braced group, another command or one character, and the text after it. */
function splitArgument(text: string): [string, string] {
  const rest = text.trimStart();
  if (!rest.startsWith('{')) {
    const [single = ''] = /^(?:\\[A-Za-z]+|.)/su.exec(rest) ?? [];
    return [single, rest.slice(single.length)];
  }
  let depth = 0;
  for (let index = 0; index < rest.length; index++) {
    if (rest[index] === '{') depth++;
    else if (rest[index] === '}' && --depth === 0) return [rest.slice(1, index), rest.slice(index + 1)];
  }
  return [rest, ''];
}
