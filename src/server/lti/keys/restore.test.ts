import { right } from '../../../../test/support/coursework.js';
import { eventually } from '../../../../test/support/eventually.js';
import { linkedCourse, LOOPBACK, studentAt, useLms } from '../../../../test/support/lms/scenario.js';
import { TestServer, useServer } from '../../../../test/support/server.js';
import { freshDatabase } from '../../../../test/support/server/database.js';
import { useScratchFolder } from '../../../../test/support/server/scratch-folder.js';
import { withConnection } from '../../infrastructure/database/connection.js';
import { prepareDatabase } from '../../infrastructure/database/prepare.js';
import { Settings } from '../../infrastructure/settings/settings.js';
import { writeBackup } from '../../operations/backup/backup.js';
import { restoreBackup } from '../../operations/backup/restore.js';

const env = { ...LOOPBACK.env, VARIGNON_SECRET_KEY: 'k'.repeat(32) };
const server = useServer({ env });
const lms = useLms(server, 'moodle');
const file = useScratchFolder()('backup.gz');

it('a restored backup sends the grade that was owed, under the key that the LMS knows', async () => {
  const linked = await linkedCourse(server, lms);
  const student = await studentAt(server, lms, linked);
  await server.stopWorker();
  await student.answer(right);
  await withConnection(server.get(Settings).databaseUrl, (client) => writeBackup(client, file));

  const url = await freshDatabase({ migrated: false });
  await withConnection(url, (client) => restoreBackup(client, file));
  await withConnection(url, prepareDatabase);
  // The LMS goes on reading the first server's keyset.
  const restored = await new TestServer({ env: { ...env, DATABASE_URL: url } }).start();
  try {
    await eventually(() => expect(lms.gradeOf(linked.activity, student.user)).toBe(10));
  } finally {
    await restored.stop();
  }
});
