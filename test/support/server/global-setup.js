const { once } = require('node:events');
const { createServer } = require('node:http');
const { generateClient } = require('../../../scripts/generate-client.js');

/** Hands out databases over loopback. PostgreSQL starts with the first request, so engine tests never wait for it. */
module.exports = async function setUp() {
  generateClient();
  let starting;
  const desk = createServer(async (request, response) => {
    try {
      starting ??= require('tsx/cjs/api').require('./test-postgres.ts', __filename).startTestPostgres();
      response.end(await (await starting).createDatabase({ migrated: request.url === '/migrated' }));
    } catch (error) {
      response.writeHead(500).end(error.stack);
    }
  });
  await once(desk.listen(0, '127.0.0.1'), 'listening');
  process.env.TEST_DATABASE_DESK = `http://127.0.0.1:${desk.address().port}`;

  globalThis.closeDatabaseDesk = async () => {
    desk.close();
    await (await starting?.catch(() => undefined))?.stop();
  };
};
