// Runs in Node and in a browser alike.
import { restClient, xmlConverter } from 'restwell';

/** For each `[contentType, hex]`, what a client makes of such a response: its value, or the error's name and cause. */
export async function readAll(responses) {
  const results = [];
  for (const [type, hex] of responses) {
    const bytes = Uint8Array.from(hex.match(/../g), (pair) => Number.parseInt(pair, 16));
    const fetch = async () => new Response(bytes, { headers: { 'content-type': type } });
    const api = restClient({ baseUrl: 'http://127.0.0.1', fetch, converters: [xmlConverter()] });
    const result = await api.getForObject('/').catch((error) => `${error.name} ${error.cause?.type}`);
    results.push(`${type} ${hex}: ${JSON.stringify(result)}`);
  }
  return results;
}
