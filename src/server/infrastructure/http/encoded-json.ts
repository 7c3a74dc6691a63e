import { StreamableFile } from '@nestjs/common';

export const JSON_TYPE = 'application/json; charset=utf-8';

/** A reply with the keys of two objects, the second of which is JSON already. Neither may be empty. */
export function joinJson(first: object, second: Uint8Array): StreamableFile {
  const opening = Buffer.from(`${JSON.stringify(first).slice(0, -1)},`);
  return new StreamableFile(Buffer.concat([opening, second.subarray(1)]), { type: JSON_TYPE });
}
