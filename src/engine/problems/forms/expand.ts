import type { Value } from '../../expressions/scope.js';
import { message } from '../../messages/message.js';
import { Refusal, type Path } from '../../messages/refusal.js';
import { isDataMap, TEXT_KEYS, type Data, type DataMap } from '../file/data.js';
import { PLACEHOLDER } from '../texts.js';

/** Evaluates a formula in a variant's parameters. Whatever a form's shape depends on is asked through this. */
export type Oracle = (written: string | number, path: Path) => Value;

/** A problem's body in the plain format: no `when`, no `{{word}}` outside texts, no preset. */
export interface Expansion {
  readonly data: DataMap;
  readonly origin: (path: Path) => Path;
}

/** Remembers where moved and generated values came from. */
export class Origins {
  private readonly moves = new Map<string, (rest: Path) => Path>();

  /** The value at `to` was written at `from`. */
  note(to: Path, from: Path): void {
    this.moves.set(to.join('\n'), (rest) => [...from, ...rest]);
  }

  /** All of the value at `to` was made from what is at `from`. */
  pin(to: Path, from: Path): void {
    this.moves.set(to.join('\n'), () => from);
  }

  readonly of = (path: Path): Path => {
    for (let length = path.length; length > 0; length--) {
      const move = this.moves.get(path.slice(0, length).join('\n'));
      if (move) return move(path.slice(length));
    }
    return path;
  };
}

/** Puts the value of each `{{name}}` in its place. */
export function substitute(text: string, path: Path, ask: Oracle): string {
  return text.replace(PLACEHOLDER, (_, name: string) => String(ask(name, path)));
}

/** Settles every `when` and fills every `{{name}}` outside texts. */
export function expandChoices(body: DataMap, ask: Oracle): Expansion {
  const origins = new Origins();

  function expand(data: Data, from: Path, to: Path, isText: boolean): Data | undefined {
    if (typeof data === 'string') return isText ? data : substitute(data, from, ask);
    if (Array.isArray(data)) return expandList(data, from, to, isText);
    if (!isDataMap(data)) return data;
    if (!('when' in data)) return expandMap(data, from, to, isText);
    const { when, ...rest } = data;
    const holds = isMet(when, [...from, 'when'], ask);
    if (!('then' in rest)) return holds ? expandMap(rest, from, to, isText) : undefined;
    const stray = Object.keys(rest).find((key) => key !== 'then' && key !== 'else');
    if (stray !== undefined) throw new Refusal(message('when.stray', { key: stray }), [...from, stray]);
    const branch = holds ? 'then' : 'else';
    const chosen = rest[branch];
    if (chosen === undefined) return undefined;
    origins.note(to, [...from, branch]);
    return expand(chosen, [...from, branch], to, isText);
  }

  function expandList(list: Data[], from: Path, to: Path, isText: boolean): Data[] {
    const items: Data[] = [];
    list.forEach((item, index) => {
      if (index !== items.length) origins.note([...to, items.length], [...from, index]);
      const expanded = expand(item, [...from, index], [...to, items.length], isText);
      if (expanded !== undefined) items.push(expanded);
    });
    return items;
  }

  function expandMap(map: DataMap, from: Path, to: Path, isText: boolean): DataMap {
    const entries = Object.entries(map).flatMap(([written, value]): [string, Data][] => {
      const key = substitute(written, [...from, written], ask);
      if (key !== written) origins.note([...to, key], [...from, written]);
      const expanded = expand(value, [...from, written], [...to, key], isText || TEXT_KEYS.has(key));
      return expanded === undefined ? [] : [[key, expanded]];
    });
    return Object.fromEntries(entries);
  }

  return { data: expandMap(body, [], [], false), origin: origins.of };
}

function isMet(when: Data | undefined, path: Path, ask: Oracle): boolean {
  const value = typeof when === 'string' ? ask(when, path) : when;
  if (typeof value === 'boolean') return value;
  throw new Refusal(message('expression.notCondition', { source: typeof when === 'string' ? when : 'when' }), path);
}
