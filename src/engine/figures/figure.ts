/** A drawing, and the same facts in words for a reader who cannot see it. */
export interface Figure {
  /** A whole `<svg>` element with no ids, styles or scripts, so that any number can stand in one page. */
  readonly svg: string;
  readonly description: string;
}
