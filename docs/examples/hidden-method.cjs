// An HTML form calls a DELETE route. This example is plain CommonJS.
//
//   node hidden-method.cjs
//   curl -i localhost:3000/tasks/paint -d _method=DELETE   # 200
//   curl -i localhost:3000/tasks/paint -d _method=DELTE    # 400: a typo never runs as a POST
const express = require('express');
const { hiddenMethod } = require('restwell');

const app = express();
app.use(hiddenMethod());

app.delete('/tasks/:name', (req, res) => {
  res.json({ deleted: req.params.name, sentAs: req.originalMethod });
});

app.listen(3000);
