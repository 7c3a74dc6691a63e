const NAMES =
  `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau
  upsilon phi chi psi omega`.split(/\s+/);

const ALPHA = 0x3b1;

/** Greek letters by the names that TeX and authors give them: `mu`, `Delta`. */
export const GREEK_LETTERS: ReadonlyMap<string, string> = new Map(
  NAMES.flatMap((name, index): [string, string][] => {
    const letter = String.fromCodePoint(ALPHA + index);
    return [
      [name, letter],
      [name.charAt(0).toUpperCase() + name.slice(1), letter.toUpperCase()],
    ];
  }),
);
