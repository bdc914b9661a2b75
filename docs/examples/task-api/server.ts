// A project and task API to copy. It keeps its data in the SQLite file that DATABASE names, by default tasks.db.
//
//   npx tsx server.ts
//   token=$(curl localhost:3000/users -d name=ann | cut -d '"' -f 4)
//   curl -i localhost:3000/projects -d name=Garden --oauth2-bearer "$token"           # 201
//   curl -i localhost:3000/projects/1/tasks -d title=Weed --oauth2-bearer "$token"    # 201
//   curl -i localhost:3000/projects/1/tasks --oauth2-bearer "$token"                  # 200
//   curl -i localhost:3000/openapi.json                                               # 200
import { createServer } from 'restwell';
import { createApp } from './app.ts';
import { openStore } from './store.ts';

const app = createApp(openStore(process.env.DATABASE ?? 'tasks.db'));
createServer(app).listen(3000, () => console.log('Listening on http://localhost:3000'));
