// node service-delay.mjs PORT: a proxy to that loopback port, which holds back each direction for a millisecond.
import { connect, createServer } from 'node:net';

const DELAY_MS = 1;

function forward(from, to) {
  const held = [];
  // A timer counts whole milliseconds, and so may fire early.
  function release() {
    while (held[0]?.due <= performance.now()) {
      const { chunk } = held.shift();
      if (chunk) to.write(chunk);
      else to.end();
    }
    if (held.length > 0) setTimeout(release, DELAY_MS);
  }
  function hold(chunk) {
    if (held.push({ chunk, due: performance.now() + DELAY_MS }) === 1) setTimeout(release, DELAY_MS);
  }
  from.on('data', hold).on('end', hold);
  from.on('error', () => to.destroy());
}

const server = createServer({ noDelay: true }, (client) => {
  const upstream = connect({ host: '127.0.0.1', port: Number(process.argv[2]), noDelay: true });
  forward(client, upstream);
  forward(upstream, client);
});
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
