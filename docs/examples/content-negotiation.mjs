// One handler responds in JSON or in XML, whichever the client prefers.
//
//   node content-negotiation.mjs
//   curl -i localhost:3000/task                                # 200: JSON
//   curl -i localhost:3000/task -H 'Accept: application/xml'   # 200: XML
//   curl -i localhost:3000/task -H 'Accept: image/png'         # 406
import express from 'express';
import { contentNegotiation, jsonConverter, xmlConverter } from 'restwell';

const app = express();
app.use(contentNegotiation({ converters: [jsonConverter(), xmlConverter({ root: 'task' })] }));

app.get('/task', (_req, res) => {
  res.negotiate({ title: 'Paint', hours: 2 });
});

app.listen(3000);
