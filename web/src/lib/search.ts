/** Folds case, accents, and the Arabic letters that Persian keyboards type in two ways. */
function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('ي', 'ی').replaceAll('ك', 'ک').toLowerCase();
}

/** Whether every word of the query occurs in one of the texts. */
export function matches(query: string, ...texts: (string | null | undefined)[]): boolean {
  const haystack = fold(texts.join(' '));
  return fold(query)
    .split(/\s+/)
    .every((word) => haystack.includes(word));
}
