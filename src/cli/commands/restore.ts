import { restoreFrom } from '../../server/operations/backup/transfer.js';
import { operate, print } from '../operate.js';

export function restore(file: string, { data, json }: { data: string; json?: boolean }): Promise<void> {
  return operate(async () => {
    const { rows, tables } = await restoreFrom(file, data);
    print(json ? JSON.stringify({ file, tables, rows }) : `Restored ${rows} rows of ${tables} tables from ${file}.`);
  });
}
