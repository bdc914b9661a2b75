// A form is parsed on PUT, and its numbered keys keep their numbers.
//
//   node form-body-for-put.mjs
//   curl -i -X PUT localhost:3000/basket -d 'count[7]=2&count[31]=5'   # 200
//   curl -i -X PUT localhost:3000/basket -d 'name=Jos%E9'              # 400: those bytes are not UTF-8
import express from 'express';
import { formBodyForPut } from 'restwell';

const app = express();
app.use(formBodyForPut({ nested: true }));

app.put('/basket', (req, res) => {
  res.json(req.body);
});

app.listen(3000);
