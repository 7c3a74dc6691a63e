import { isAlias, isMap, isNode, isScalar, isSeq, type Scalar, type YAMLMap } from 'yaml';
import { message, type Message } from '../../messages/message.js';
import { LIMITS } from '../limits.js';
import { errorAt } from '../problem-error.js';
import { isDataMap, TEXT_KEYS, type Data, type DataMap } from './data.js';
import { placeOf } from './decode.js';

interface Context {
  readonly depth: number;
  readonly inFlow: boolean;
  readonly isText: boolean;
}

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

const PLAIN_TAG = /^tag:yaml\.org,2002:(?:str|int|float|bool|null|seq|map)$/;

/** Turns YAML nodes into plain values, within the limits, mending what word processors do to signs. */
export class DataReader {
  private readonly anchors = new Map<string, unknown>();
  private count = 0;

  constructor(private readonly text: string) {}

  read(node: unknown, context: Context = { depth: 0, inFlow: false, isText: false }): Data {
    if (!isNode(node)) return null;
    if (++this.count > LIMITS.values) throw this.refuse(node, message('file.tooMany', { most: LIMITS.values }));
    if (context.depth > LIMITS.nesting) throw this.refuse(node, message('file.tooDeep', { most: LIMITS.nesting }));
    if (isAlias(node)) {
      if (!this.anchors.has(node.source)) throw this.refuse(node, message('file.alias', { name: node.source }));
      return this.read(this.anchors.get(node.source), context);
    }
    if (node.tag && !PLAIN_TAG.test(node.tag)) {
      throw this.refuse(node, message('file.tag', { tag: node.tag.replace('tag:yaml.org,2002:', '!!') }));
    }
    if (node.anchor) this.anchors.set(node.anchor, node);
    if (isScalar(node)) return this.scalar(node, context);
    const inner = { ...context, depth: context.depth + 1, inFlow: node.flow === true };
    if (isSeq(node)) return node.items.map((item) => this.read(item, inner));
    return barePlaceholder(node) ?? this.map(node, inner);
  }

  private map(node: YAMLMap, context: Context): DataMap {
    const own: DataMap = {};
    const merged: DataMap = {};
    for (const { key, value } of node.items) {
      if (!isScalar(key)) throw this.refuse(key ?? node, message('file.key'));
      const name = String(this.scalar(key, { ...context, isText: false }));
      if (name === '__proto__') throw this.refuse(key, message('name.reserved', { name }));
      if (Object.hasOwn(own, name)) throw this.refuse(key, message('file.duplicate', { name }));
      const data = this.read(value, { ...context, isText: context.isText || TEXT_KEYS.has(name) });
      if (name === '<<' && isDataMap(data)) Object.assign(merged, data);
      else own[name] = data;
    }
    return { ...merged, ...own };
  }

  private scalar(node: Scalar, { inFlow, isText }: Context): string | number | boolean | null {
    const { value } = node;
    if (value === null) return null;
    if (typeof value === 'boolean' || (typeof value === 'number' && Number.isFinite(value))) {
      return isText ? (node.source ?? String(value)) : value;
    }
    if (typeof value !== 'string') throw this.refuse(node, message('file.value', { found: node.source ?? '' }));
    if (/(?![\t\n\r])[\p{Cc}\p{Cs}]/u.test(value)) throw this.refuse(node, message('file.escape'));
    if (inFlow && node.type === 'PLAIN' && isCutShort(value)) throw this.refuse(node, message('file.comma', { value }));
    return isText ? value : plainSigns(value);
  }

  private refuse(node: unknown, reason: Message): Error {
    return errorAt(placeOf(this.text, (isNode(node) && node.range?.[0]) || 0), reason);
  }
}

/** `hypot(a, b)` inside `[ ]` reaches us as `hypot(a`. */
function isCutShort(value: string): boolean {
  return value.split('(').length > value.split(')').length;
}

function plainSigns(value: string): string | number {
  const plain = value
    .replace(/\p{Cf}/gu, '')
    .replace(/[−‐‑‒–—﹣－]/g, '-')
    .replace(/^[“‘]([^“”‘’]*)[”’]$/, '$1')
    .trim();
  return NUMBER.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : plain;
}

/** To YAML, an unquoted `{{joint}}` is a map whose only key is the map `{joint}`. */
function barePlaceholder({ items: [only, second] }: YAMLMap): string | undefined {
  if (!only || second || !isMap(only.key) || only.key.items.length !== 1) return undefined;
  const name = only.key.items[0]?.key;
  return isScalar(name) ? `{{${String(name.value)}}}` : undefined;
}
