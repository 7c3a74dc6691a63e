import { guardedLookup, isAllowedHost, isPublicAddress, objectionTo } from './address-guard.js';

// Nothing in this file opens a socket.
const PRIVATE = [
  ['0.0.0.0', '10.0.0.5', '100.64.0.1', '127.0.0.1', '169.254.0.1', '172.31.255.255', '192.168.1.1', '198.18.0.1'],
  ['224.0.0.1', '240.0.0.1', '255.255.255.255', '::', '::1', 'fe80::1', 'fd00::1', 'fec0::1', 'ff02::1', 'nonsense'],
  ['::ffff:10.0.0.5', '::ffff:7f00:1', '::a00:5', '64:ff9b::a00:5', '2002:a00:5::', '2001::1'],
].flat();

it.each(PRIVATE)('%s is not public', (address) => expect(isPublicAddress(address)).toBe(false));

it.each(['11.0.0.1', '172.32.0.1', '::ffff:11.0.0.1', '2a00::1'])('%s is public', (address) => {
  expect(isPublicAddress(address)).toBe(true);
});

it.each([
  ['http://lms.example.edu', 'plain HTTP'],
  ['ftp://lms.example.edu', 'must begin with'],
  ['lms.example.edu', 'must begin with'],
  ['https://me:secret@lms.example.edu', 'password'],
  ...['2130706433', '0x7f.1', '127.1', '[::ffff:127.0.0.1]', 'LOCALHOST.', 'a.localhost'].map((host) => [
    `https://${host}/`,
    'private',
  ]),
])('%s is refused before it is resolved', (address, reason) => {
  expect(objectionTo(address, [])).toContain(reason);
});

it.each([
  ['http://LMS.campus:8080/a', 'lms.campus', true],
  ['https://lms.campus/', 'lms.campus:443', true],
  ['http://lms.campus/', 'lms.campus:80', true],
  ['http://[::1]:3000/', '::1', true],
  ['http://[::1]:3000/', '[::1]:3000', true],
  ['http://lms.campus:8081/', 'lms.campus:8080', false],
  ['https://lms.campus/', 'lms.campus:80', false],
  ['http://a.lms.campus/', 'lms.campus', false],
])('%s under the entry %s is allowed: %s', (address, entry, expected) => {
  expect(isAllowedHost(new URL(address), [entry])).toBe(expected);
});

it('passes on the addresses of a name only if every one is public', async () => {
  const lookUp = (...addresses: string[]) =>
    new Promise((resolve) => {
      const lookup = guardedLookup(async () => addresses.map((address) => ({ address, family: 4 })), false);
      lookup('lms.test', { all: true }, (error, found) => resolve(error ?? found));
    });
  expect(await lookUp('11.0.0.1')).toEqual([{ address: '11.0.0.1', family: 4 }]);
  expect(await lookUp('11.0.0.1', '10.0.0.5')).toMatchObject({ kind: 'blocked' });
});
