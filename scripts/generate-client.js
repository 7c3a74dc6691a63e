// Generates the Prisma client, unless it is already that of the present schema.
const { execFileSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
const stamp = join(root, 'src/server/infrastructure/database/generated/schema.sha256');

/** The schema's files, as `[path, text]`. */
function readSchema() {
  const names = fs.readdirSync(join(root, 'prisma'), { recursive: true }).filter((name) => name.endsWith('.prisma'));
  return names.sort().map((name) => [name, fs.readFileSync(join(root, 'prisma', name), 'utf8')]);
}

function generateClient() {
  const inputs = [require('prisma/package.json').version, readSchema()];
  const digest = createHash('sha256').update(JSON.stringify(inputs)).digest('hex');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === digest) return;

  execFileSync(process.execPath, [require.resolve('prisma/build/index.js'), 'generate', '--schema', 'prisma'], {
    cwd: root,
    stdio: ['ignore', 'ignore', 'inherit'],
    // Generating never runs the native schema engine, but Prisma downloads it unless it is told of some executable.
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
  });
  fs.writeFileSync(stamp, digest);
}

module.exports = { generateClient, readSchema };
if (require.main === module) generateClient();
