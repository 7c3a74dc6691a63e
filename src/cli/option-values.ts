import { InvalidArgumentError } from 'commander';

/** Gathers a repeated `name=value`. The value may hold `=` itself. */
export function assignment(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write it as name=value.');
  return { ...earlier, [text.slice(0, at).trim()]: text.slice(at + 1) };
}

export function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

/** Takes `es_MX.UTF-8`, as shells name locales, as well as `es-MX`. */
export function localeTag(text: string): string {
  const tag = text.replace(/\..*/, '').replaceAll('_', '-');
  if (!/^[a-z]{2,3}(-[a-z\d]{2,8})*$/i.test(tag)) throw new InvalidArgumentError('Give a tag such as en, es-MX or fa.');
  return tag;
}
