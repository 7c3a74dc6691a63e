import { readEnvironment } from './environment.js';
import { Settings } from './settings.js';

const settings = (variables, host?) => new Settings(readEnvironment(variables), { databaseUrl: '', host });

it('treats empty variables as unset', () => {
  expect(settings({ REDIS_URL: '', VARIGNON_MAX_REQUESTS: ' ' })).toMatchObject({
    redisUrl: undefined,
    maxRequests: 1000,
  });
});

it('reads a list of hosts in any case and spacing', () => {
  const { allowedHosts } = settings({ VARIGNON_ALLOWED_HOSTS: 'LMS.example.edu, 10.0.0.5:8080,,::1' });
  expect(allowedHosts).toEqual(['lms.example.edu', '10.0.0.5:8080', '::1']);
});

it.each([
  ['127.0.0.1', 'http://127.0.0.1:8123'],
  ['0.0.0.0', 'http://127.0.0.1:8123'],
  ['::1', 'http://[::1]:8123'],
])('derives the public address from the host %s', (host, expected) => {
  const derived = settings({}, host);
  derived.listeningOn(8123);
  expect(derived.publicUrl).toBe(expected);
});

it('drops the slash from a given public address', () => {
  expect(settings({ VARIGNON_PUBLIC_URL: 'https://Statics.example.edu/' }).publicUrl).toBe(
    'https://statics.example.edu',
  );
});

it.each([
  ['DATABASE_URL', 'mysql://user:hunter2@db/x'],
  ['REDIS_URL', 'hunter2:6379'],
  ['VARIGNON_PUBLIC_URL', 'hunter2.example.edu'],
  ['VARIGNON_PUBLIC_URL', 'https://example.edu/hunter2'],
  ['VARIGNON_ALLOWED_HOSTS', 'https://hunter2.example.edu'],
  ['VARIGNON_TRUSTED_PROXIES', 'hunter2'],
  ['VARIGNON_ADMIN_TOKEN', 'hunter2 hunter2'],
  ['VARIGNON_SECRET_KEY', 'hunter2'],
  ['VARIGNON_MAX_REQUESTS', 'hunter2'],
  ['VARIGNON_LOG_LEVEL', 'hunter2'],
])('refuses a bad %s by name, without repeating it', (name, value) => {
  expect(() => readEnvironment({ [name]: value })).toThrow(new RegExp(`^${name} must (?!.*hunter2)`));
});

it('reports every fault at once', () => {
  expect(() => readEnvironment({ REDIS_URL: 'x', VARIGNON_MAX_REQUESTS: '0' })).toThrow(/REDIS_URL.*\n.*MAX_REQUESTS/);
});
