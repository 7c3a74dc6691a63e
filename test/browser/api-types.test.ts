import { spawnSync } from 'node:child_process';

test("the web app's types are those of the API's OpenAPI document", () => {
  const { status, stderr } = spawnSync('npx', ['tsx', 'scripts/generate-api-types.ts', '--check'], {
    encoding: 'utf8',
  });
  expect({ status, stderr }).toMatchObject({ status: 0 });
});
