// A 64-bit id arrives with all its digits, as a string. JSON.parse would round it.
//
//   node json-body.mjs
//   curl -i localhost:3000/orders --json '{"id":9007199254740995}'   # 200
//   curl -i localhost:3000/orders --json '{"id":}'                   # 400: the error names the line and column
import express from 'express';
import { jsonBody } from 'restwell';

const app = express();
app.use(jsonBody());

app.post('/orders', (req, res) => {
  res.json(req.body);
});

app.listen(3000);
