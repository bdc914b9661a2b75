// Run by Jest. It sends each consumer its request, and leaves the responses in responses.json.
const { once } = require('node:events');
const { writeFileSync } = require('node:fs');
const http = require('node:http');
const { text } = require('node:stream/consumers');

const responses = {};
afterAll(() => writeFileSync('responses.json', JSON.stringify(responses)));

test.each(require('./requests.json'))(
  '%s',
  async (id, line, { headers, body }) => {
    const listener = require(`./${id}.js`).server.listen(0, '127.0.0.1');
    await once(listener, 'listening');
    try {
      const [method, path] = line.split(' ');
      const target = { host: '127.0.0.1', port: listener.address().port, method, path, headers, agent: false };
      const [response] = await once(http.request(target).end(body), 'response');
      responses[id] = { status: response.statusCode, headers: response.headers, text: await text(response) };
      if (/json/.test(response.headers['content-type'])) responses[id].json = JSON.parse(responses[id].text);
    } finally {
      listener.close().closeAllConnections();
    }
  },
  60_000,
);
