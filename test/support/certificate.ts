import { execFileSync } from 'node:child_process';
import { describeWithProgram } from './programs.ts';

export const describeWithOpenssl = describeWithProgram('openssl');

/** A new key and a self-signed certificate for 127.0.0.1, in one PEM text. */
export function createPem() {
  const key = '-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout -';
  const request = `req -x509 ${key} -subj /CN=test -addext subjectAltName=IP:127.0.0.1`;
  return execFileSync('openssl', request.split(' '), { stdio: 'pipe' });
}
