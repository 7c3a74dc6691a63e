/** Turns `{ './roster.json': messages }` into `{ roster: messages }`. */
export function byFeature(files: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(files).map(([path, messages]) => [path.slice(2, -5), messages]));
}
