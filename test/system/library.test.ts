import { packagePath } from '../../src/server/infrastructure/package-files.js';
import { varignon } from '../support/system/process.js';

test.concurrent.each(['centroid', 'friction', 'inertia', 'pulley', 'truss'])(
  'every %s problem passes `check --strict`, with at least 500 distinct variants',
  async (topic) => {
    const { code, stdout, stderr } = await varignon(['check', '--strict', '--json', packagePath('problems', topic)]);
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    expect(JSON.parse(stdout).files.filter(({ sweep }) => sweep.distinct < 500)).toEqual([]);
  },
  900_000,
);
