/** `pg` takes these modes for `verify-full`, and says so in a warning of many lines. */
export function withPlainSslMode(url: string): string {
  if (/[?&]uselibpqcompat=true(&|$)/.test(url)) return url;
  return url.replace(/(?<=[?&]sslmode=)(prefer|require|verify-ca)(?=&|$)/, 'verify-full');
}

const ALWAYS_CHECKED = 'Unlike in psql, sslmode=require and prefer check the certificate, as verify-full does.';
const UNCHECKED = 'or write sslmode=no-verify to encrypt without checking who answers.';

/** What to write in the URL, when a connection failed over TLS. */
export function tlsAdvice({ code = '', message }: NodeJS.ErrnoException): string | undefined {
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') {
    return `${ALWAYS_CHECKED} Use a host name that the certificate lists, ${UNCHECKED}`;
  }
  if (/SELF_SIGNED|^UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code)) {
    const trust = "Write sslmode=verify-full&sslrootcert=FILE with the server's certificate or its authority's";
    return `${ALWAYS_CHECKED} ${trust}, ${UNCHECKED}`;
  }
  if (message.includes('does not support SSL')) {
    return 'Unlike in psql, sslmode=prefer insists on TLS too. Turn on ssl in the server, or write sslmode=disable.';
  }
  if (code === '28000' && /no encryption|SSL off/.test(message)) {
    return 'Unlike in psql, there is no TLS unless the URL asks for it. If the server needs it, write sslmode=verify-full.';
  }
  return undefined;
}
