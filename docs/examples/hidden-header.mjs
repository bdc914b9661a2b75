// One check of a header serves both scripts and HTML forms.
//
//   node hidden-header.mjs
//   curl -i localhost:3000/tasks -X POST -H 'X-API-Key: demo'   # 201: a script sends the header
//   curl -i localhost:3000/tasks -d _key=demo                   # 201: a form sends a hidden field
//   curl -i localhost:3000/tasks -d title=Paint                 # 403
import express from 'express';
import { hiddenHeader } from 'restwell';

const app = express();
app.use(hiddenHeader({ fields: { _key: 'X-API-Key' } }));

app.post('/tasks', (req, res) => {
  res.sendStatus(req.get('X-API-Key') === 'demo' ? 201 : 403);
});

app.listen(3000);
