import { backUpTo } from '../../server/operations/backup/transfer.js';
import { operate, print } from '../operate.js';

export function backup(file: string, { data, json }: { data: string; json?: boolean }): Promise<void> {
  return operate(async () => {
    const { rows, tables } = await backUpTo(file, data);
    print(json ? JSON.stringify({ file, tables, rows }) : `Saved ${rows} rows of ${tables} tables in ${file}.`);
  });
}
