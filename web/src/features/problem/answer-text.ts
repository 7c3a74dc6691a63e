// An answer is always one text, as the server reads it. These turn it into the state of an input, and back.

export type Sense = 'T' | 'C';

export function splitForce(text: string): { size: string; sense: Sense | null } {
  const [, size, sense] = /^(.*) \(([TC])\)$/s.exec(text) ?? [];
  return size === undefined ? { size: text, sense: null } : { size, sense: sense as Sense };
}

/** A sense without a size is no answer yet. */
export function joinForce(size: string, sense: Sense | null): string {
  return size.trim() && sense ? `${size} (${sense})` : size;
}

/** Undefined for a text that `joinComponents` did not write, which must then be shown whole. */
export function splitComponents(text: string, count: number): string[] | undefined {
  if (text === '') return Array<string>(count).fill('');
  const components = /^\((.*)\)$/s.exec(text)?.[1]?.split('; ');
  return components?.length === count ? components : undefined;
}

/** Semicolons part them, since a comma may be a decimal one. */
export function joinComponents(components: string[]): string {
  if (components.every((component) => component.trim() === '')) return '';
  return `(${components.map((component) => component.replaceAll(';', '')).join('; ')})`;
}

export const NONE = 'none';

export function splitSet(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

/** Ticking "none" clears the members, and ticking a member clears "none". */
export function toggleInSet(text: string, name: string, options: readonly string[]): string {
  const chosen = splitSet(text);
  if (name === NONE) return chosen.includes(NONE) ? '' : NONE;
  return options.filter((option) => chosen.includes(option) !== (option === name)).join(', ');
}
