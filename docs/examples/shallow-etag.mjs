// A piped response gets an ETag and a 304. Express alone gives it neither.
//
//   node shallow-etag.mjs
//   curl -i localhost:3000/tasks.csv --etag-save etag.txt      # 200
//   curl -i localhost:3000/tasks.csv --etag-compare etag.txt   # 304
import { Readable } from 'node:stream';
import express from 'express';
import { shallowEtag } from 'restwell';

const app = express();
app.use(shallowEtag());

app.get('/tasks.csv', (_req, res) => {
  Readable.from(['title,hours\n', 'Paint,2\n']).pipe(res.type('csv'));
});

app.listen(3000);
