// Writes the web app's types from the built server's OpenAPI document. With --check, only says whether they are current.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import openapiTypescript, { astToString } from 'openapi-typescript';
// From dist/, because the document is made of decorator metadata, which tsx does not emit.
import { createApi } from '../dist/server/api.js';
import { describeApi } from '../dist/server/infrastructure/http/openapi.js';
import { createLog } from '../dist/server/infrastructure/logging/log.js';
import { readEnvironment } from '../dist/server/infrastructure/settings/environment.js';
import { Settings } from '../dist/server/infrastructure/settings/settings.js';

const target = join(__dirname, '..', 'web', 'src', 'api', 'generated', 'schema.ts');

async function main() {
  // The application is never started, so it connects to nothing.
  const settings = new Settings(readEnvironment({}), { databaseUrl: 'postgresql://127.0.0.1/unused' });
  const app = await createApi({ settings, log: createLog('error') });
  const document = JSON.stringify(describeApi(app));
  const declarations = astToString(await openapiTypescript(document, { defaultNonNullable: false }));
  const types = `// Made by \`npm run api-types\`.\n\n${declarations}`;

  if (!process.argv.includes('--check')) writeFileSync(target, types);
  else if (readFileSync(target, 'utf8') !== types) {
    console.error("The web app's types differ from the API. Run `npm run api-types` and commit the result.");
    process.exitCode = 1;
  }
}

void main();
