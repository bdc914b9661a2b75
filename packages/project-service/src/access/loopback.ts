import { isIPv4 } from 'node:net';

/** Whether a host name or an address, without port or brackets, can only mean this machine. */
export function isLoopback(host: string): boolean {
  if (isIPv4(host)) return host.startsWith('127.');
  return /^(::1|([\w-]+\.)*localhost\.?)$/i.test(host);
}
