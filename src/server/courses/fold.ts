/** Text as it is compared in a search: in lower case, without accents, and with Arabic yeh and kaf as Persian. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replace(/[يى]/g, 'ی').replaceAll('ك', 'ک');
}
