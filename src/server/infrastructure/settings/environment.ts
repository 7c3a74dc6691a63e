import { isIP } from 'node:net';
import { z } from 'zod';
import { OperatorError } from '../operator-error.js';

const address = (protocol: RegExp, example: string) =>
  z.url({ protocol, error: `must be an address such as ${example}` });

const count = (min: number, max: number) => {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
};

const commaSeparated = (item: z.ZodType<string, string>) =>
  z
    .string()
    .transform((text) => text.toLowerCase().split(/[\s,]+/))
    .transform((items) => items.filter(Boolean))
    .pipe(z.array(item))
    .default([]);

const token = z.string().regex(/^[\x21-\x7e]+$/, 'must be printable ASCII without spaces');

const publicUrl = address(/^https?$/, 'https://statics.example.edu')
  .transform((text) => new URL(text))
  .refine((url) => url.href === `${url.origin}/`, 'must be a scheme, a host and a port alone, with no path')
  .transform((url) => url.origin);

const host = z
  .string()
  .refine(
    (text) => isIP(text) > 0 || (!/[/@*?#]/.test(text) && URL.canParse(`http://${text}`)),
    'must list hosts such as lms.example.edu or 10.0.0.5:8080, with no scheme or path',
  );

const subnet = z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6(), z.enum(['loopback', 'uniquelocal'])], {
  error: 'must list addresses, subnets such as 10.0.0.0/8, "loopback" or "uniquelocal"',
});

const variables = z.object({
  // Not `address`: a Unix socket is written with no host, which a URL parser refuses.
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must be an address such as postgresql://user:password@host:5432/varignon')
    .optional(),
  REDIS_URL: address(/^rediss?$/, 'redis://host:6379').optional(),
  VARIGNON_ADMIN_TOKEN: token.optional(),
  VARIGNON_PUBLIC_URL: publicUrl.optional(),
  VARIGNON_ALLOWED_HOSTS: commaSeparated(host),
  VARIGNON_TRUSTED_PROXIES: commaSeparated(subnet),
  VARIGNON_SECRET_KEY: z.string().min(32, 'must be at least 32 characters: try `openssl rand -hex 32`').optional(),
  VARIGNON_METRICS_TOKEN: token.optional(),
  VARIGNON_DATABASE_CONNECTIONS: count(2, 500).default(10),
  VARIGNON_MAX_REQUESTS: count(1, 100_000).default(1000),
  VARIGNON_SUBMISSIONS_PER_MINUTE: count(1, 1_000_000).default(300),
  VARIGNON_BACKGROUND_NICE: count(0, 19).default(10),
  VARIGNON_LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], { error: 'must be debug, info, warn, error or silent' })
    .default('info'),
});

export const VARIABLE_NAMES = Object.keys(variables.shape);

export type Environment = z.infer<typeof variables>;

/** Checks every setting at once. An empty variable counts as unset, as Compose files and shells produce them. */
export function readEnvironment(source: NodeJS.ProcessEnv): Environment {
  const given = Object.entries(source).map(([name, value]) => [name, value?.trim() || undefined]);
  const result = variables.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  // The values stay out of the message: several are secrets.
  const faults = new Set(result.error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`));
  throw new OperatorError([...faults].join('\n'));
}
