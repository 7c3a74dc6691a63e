import { useServer } from '../../../test/support/server.js';
import type { Settings } from '../infrastructure/settings/settings.js';
import { Sealer } from './sealer.js';

const server = useServer({ worker: false, apiModules: [] });
const processWith = (secretKey?: string) => new Sealer(server.prisma, { secretKey } as Settings);
const [KEY, OTHER_KEY] = ['a'.repeat(32), 'b'.repeat(32)];

it('protects what was sealed earlier once VARIGNON_SECRET_KEY is set, and survives its loss', async () => {
  const sealed = await processWith().seal('hunter2');
  expect(await processWith().open(sealed)).toBe('hunter2');

  await processWith(KEY).wrapBareKeys();
  expect(await processWith(KEY).open(sealed)).toBe('hunter2');
  for (const secretKey of [undefined, OTHER_KEY]) {
    await expect(processWith(secretKey).open(sealed)).rejects.toThrow('VARIGNON_SECRET_KEY');
  }
  expect(await processWith(OTHER_KEY).open(await processWith(OTHER_KEY).seal('anew'))).toBe('anew');
});

it('seals nothing new under a key that an older backup may hold in the clear', async () => {
  await server.prisma.sealingKey.deleteMany();
  await processWith().seal('before');
  const backedUp = await server.prisma.sealingKey.findMany();
  await processWith(KEY).wrapBareKeys();
  const sealed = await processWith(KEY).seal('after');

  await server.prisma.sealingKey.deleteMany();
  await server.prisma.sealingKey.createMany({ data: backedUp });
  await expect(processWith().open(sealed)).rejects.toThrow();
});
