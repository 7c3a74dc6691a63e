export function printJson(document: unknown): void {
  console.log(JSON.stringify(document, null, 2));
}

/** Rows as indented lines, with their columns lined up. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(width(column))).join('  ')}`.trimEnd());
}

export function percent(share: number): string {
  return `${Number((100 * share).toPrecision(3))}%`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
