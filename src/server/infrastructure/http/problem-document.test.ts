import { useServer } from '../../../../test/support/server.js';
import { asRefusal } from './problem-document.js';

const server = useServer({ worker: false });

test.each([
  ['40P01', 503],
  ['23505', 409],
  ['22003', 422],
  ['42601', undefined],
])('PostgreSQL’s error %s in a raw query is answered with %s', async (code, status) => {
  const raise = `DO $$ BEGIN RAISE EXCEPTION 'Failed' USING ERRCODE = '${code}'; END $$`;
  const error = await server.prisma.$executeRawUnsafe(raise).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Error);
  expect(asRefusal(error)?.status).toBe(status);
});
