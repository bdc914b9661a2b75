import { load } from './load.mjs';

/**
 * Warms up, then times each work on each server in turn, round after round. A server is `{ name, origin, works }`, and
 * gets `samples`: for each work, one `{ rate, p99 }` a round.
 */
export async function timeInRounds(servers, { rounds, seconds }) {
  for (const server of servers) {
    console.error(`warming up ${server.name}`);
    server.samples = new Map([...server.works.keys()].map((work) => [work, []]));
    await load(server.origin, [...server.works.values()].flat(), 2);
    for (const requests of server.works.values()) await load(server.origin, requests, 1);
  }
  for (let round = 1; round <= rounds; round++) {
    for (const work of servers[0].works.keys()) {
      console.error(`round ${round} of ${rounds}: ${work}`);
      for (const server of round % 2 ? servers : servers.toReversed()) {
        server.samples.get(work).push(await load(server.origin, server.works.get(work), seconds));
      }
    }
  }
}
