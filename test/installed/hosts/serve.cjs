// serve.cjs <listen, createServer or http2> <express module>   Prints its port.
const [host, expressName] = process.argv.slice(2);
const express = require(expressName);
const compose = require('./app.cjs');

const servers = {
  listen: () => compose(express(), express),
  createServer: () => require('restwell').createServer(compose(express(), express)),
  http2: () => require('node:http2').createServer(compose(require('http2-express')(express), express)),
};
const server = servers[host]().listen(0, '127.0.0.1', () => process.stdout.write(`${server.address().port}\n`));
