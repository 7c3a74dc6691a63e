import { saveFile } from '../lib/save-file.js';

/** Saves a reply under the name that the server gives it. A plain link would not carry the token. */
export async function download(reply: Promise<{ data?: Blob; response: Response }>): Promise<void> {
  const { data, response } = await reply;
  saveFile(fileNameIn(response.headers.get('content-disposition') ?? ''), data ?? new Blob());
}

export function fileNameIn(disposition: string): string {
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  return encoded ? decodeURIComponent(encoded) : (/filename="?([^";]+)/i.exec(disposition)?.[1] ?? 'varignon');
}
