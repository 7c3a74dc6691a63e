const { once } = require('node:events');
const { rmSync } = require('node:fs');
const { createServer } = require('node:http');
const { join } = require('node:path');
const { generateClient } = require('../../../scripts/generate-client.js');

const root = join(__dirname, '../../..');
/** Inside the checkout, so that it finds node_modules. */
const engineScript = join(root, 'coverage', `engine-process-${process.pid}.js`);

/** The engine pool's processes cannot load TypeScript, and start four times sooner from a bundle than with a loader. */
async function bundleEngine() {
  const entryPoints = [join(root, 'src/server/infrastructure/engine/engine-process.ts')];
  const options = { bundle: true, packages: 'external', platform: 'node', keepNames: true };
  await require('esbuild').build({ entryPoints, outfile: engineScript, ...options });
  return engineScript;
}

/** A desk on loopback hands out what test files share. Each is made when first asked for, so engine tests never wait. */
module.exports = async function setUp() {
  generateClient();
  let postgres, engine;
  const database = async (options) => {
    postgres ??= require('tsx/cjs/api').require('./test-postgres.ts', __filename).startTestPostgres();
    return (await postgres).createDatabase(options);
  };
  const wares = {
    '/empty': () => database({ migrated: false }),
    '/migrated': () => database({ migrated: true }),
    '/engine': () => (engine ??= bundleEngine()),
  };
  const desk = createServer(async (request, response) => {
    // A test that was busy loading could otherwise ask on a kept connection just as it times out.
    response.setHeader('connection', 'close');
    try {
      response.end(await wares[request.url]());
    } catch (error) {
      response.writeHead(500).end(error.stack);
    }
  });
  await once(desk.listen(0, '127.0.0.1'), 'listening');
  process.env.TEST_DESK = `http://127.0.0.1:${desk.address().port}`;

  globalThis.closeDesk = async () => {
    desk.close();
    rmSync(engineScript, { force: true });
    await (await postgres?.catch(() => undefined))?.stop();
  };
};
