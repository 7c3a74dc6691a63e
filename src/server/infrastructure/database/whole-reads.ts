import { Prisma } from './generated/client.js';

interface Shape {
  readonly include?: Record<string, unknown>;
  readonly select?: Record<string, unknown>;
}

/** Relations that are often absent by right. Any other that is only costs a second read. */
const OPTIONAL = new Set(['draft', 'author', 'ltiContext']);

/**
 * Prisma reads each relation by a statement of its own, so a parent that is deleted between two of them comes back
 * null, whatever its type says. Such a read is made again, and then finds the whole row gone.
 */
export const wholeReads = Prisma.defineExtension({
  query: {
    $allModels: {
      async $allOperations({ operation, args, query }) {
        const result = await query(args);
        return operation.startsWith('find') && isTorn(result, args as Shape) ? query(args) : result;
      },
    },
  },
});

function isTorn(result: unknown, { include, select }: Shape): boolean {
  const relations = [
    ...Object.entries(include ?? {}).filter(([, shape]) => shape),
    ...Object.entries(select ?? {}).filter(([, shape]) => typeof shape === 'object'),
  ];
  if (relations.length === 0 || !result) return false;
  const rows = (Array.isArray(result) ? result : [result]) as Record<string, unknown>[];
  return relations.some(([name, shape]) =>
    rows.some((row) => (row[name] === null ? !OPTIONAL.has(name) : isTorn(row[name], shape as Shape))),
  );
}
