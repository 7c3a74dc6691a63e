import { setFlagsFromString } from 'node:v8';

/** V8's defaults spend memory freely on a large machine. docs/performance.md has what the serving process takes. */
export function economiseMemory(): void {
  // Optimising Prisma's WebAssembly query compiler costs 80 MB, for code that runs once for each shape of query.
  setFlagsFromString('--no-wasm-tier-up');
  setFlagsFromString('--no-wasm-dynamic-tiering');
  // By default the old generation may grow to four times what is alive before it is collected.
  setFlagsFromString('--heap-growing-percent=35');
  // Requests that wait for the database look long-lived, and V8 would then allocate all of them in the old generation.
  setFlagsFromString('--no-allocation-site-pretenuring');
}
