import ipaddr from 'ipaddr.js';
import type { LookupAddress } from 'node:dns';
import { isIP, isIPv6, type LookupFunction } from 'node:net';
import { CallFailure } from './call-failure.js';

export type Resolver = (hostname: string) => Promise<LookupAddress[]>;

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');
const REMEDY = 'An administrator can allow the host in VARIGNON_ALLOWED_HOSTS.';

/** Whether an address is an ordinary one on the internet. Those that tunnel to IPv4, such as 6to4, are not. */
export function isPublicAddress(text: string): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = ipaddr.process(text);
  return address.range() === 'unicast' && (address.kind() === 'ipv4' || address.match(GLOBAL_IPV6));
}

/** An entry without a port allows every port of its host. */
export function isAllowedHost(url: URL, allowedHosts: readonly string[]): boolean {
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  return allowedHosts.some((entry) => {
    const host = isIPv6(entry) ? `[${entry}]` : entry;
    const allowedPort = /:(\d+)$/.exec(host)?.[1] ?? port;
    return new URL(`http://${host}`).hostname === url.hostname && allowedPort === port;
  });
}

/** Why the server may not call an address, as far as that shows before its name is resolved. */
export function objectionTo(address: string, allowedHosts: readonly string[]): string | undefined {
  const url = URL.parse(address);
  if (!url || !/^https?:$/.test(url.protocol)) return 'The address must begin with https://.';
  if (url.username || url.password) return 'The address must not hold a user name or a password.';
  if (isAllowedHost(url, allowedHosts)) return undefined;
  if (url.protocol === 'http:') return `${url.host} would be called over plain HTTP. ${REMEDY}`;
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const isPrivate = isIP(host) ? !isPublicAddress(host) : /(^|\.)localhost\.?$/.test(host);
  return isPrivate ? `${url.host} is a private address. ${REMEDY}` : undefined;
}

/** The socket connects to the very addresses that were checked, so a name cannot change its answer in between. */
export function guardedLookup(resolve: Resolver, allowsPrivate: boolean): LookupFunction {
  return (hostname, { all }, done) => {
    const answer = (addresses: LookupAddress[]) => {
      const [first] = addresses;
      if (!first) return done(new Error('the name has no address'), []);
      if (!allowsPrivate && !addresses.every(({ address }) => isPublicAddress(address))) {
        return done(new CallFailure('blocked', `${hostname} resolves to a private address. ${REMEDY}`), []);
      }
      return all ? done(null, addresses) : done(null, first.address, first.family);
    };
    resolve(hostname).then(answer, (error: Error) => done(error, []));
  };
}
