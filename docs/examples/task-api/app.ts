// The schemas and the routes.
import express, { type Request } from 'express';
import {
  confirmWrite,
  deepEtag,
  int,
  notFound,
  openApi,
  problemDetails,
  type RouteRequest,
  reply,
  restwell,
  slashAgnosticRouter,
} from 'restwell';
import { z } from 'zod';
import type { Store, Task as TaskRow } from './store.ts';

const Named = z.object({ name: z.string().min(1).max(100) });
const Token = z.object({ token: z.string() });
const Project = Named.extend({ id: z.int() }).meta({ id: 'Project' });
const TaskFields = z.object({ title: z.string().min(1).max(200), status: z.enum(['todo', 'done']).default('todo') });
const Task = TaskFields.extend({ id: z.int() }).meta({ id: 'Task' });

// A client gets the next page by sending a page's `next` as `after`.
const PageQuery = z.object({ after: z.int().default(0), limit: z.int().min(1).max(100).default(20) });
const pageSchema = <Item extends z.ZodType>(item: Item) => z.object({ items: z.array(item), next: z.int().optional() });

function toPage<Row extends { id: number }>(items: Row[], limit: number) {
  return { items, next: items.length === limit ? items.at(-1)?.id : undefined };
}

const bearerToken = (req: Request) => /^Bearer (.+)/i.exec(req.get('Authorization') ?? '')?.[1] ?? '';

export function createApp(store: Store) {
  const api = slashAgnosticRouter({ autoRespond: true });

  // Anyone may sign up.
  api.post('/users', { body: Named, returns: { 201: Token }, responses: { 409: null } }, async (req) => {
    const token = await store.addUser(req.input.body.name);
    if (!token) throw Object.assign(new Error('That name is taken.'), { status: 409, type: 'name.taken' });
    return reply(201, { token });
  });

  // All that follows needs a token.
  const signedIn = api.load('user', (req) => store.findUser(bearerToken(req)), { security: ['token'] });

  signedIn.get('/projects', { query: PageQuery, returns: pageSchema(Project) }, async ({ input }) =>
    toPage(await store.listProjects(input.user, input.query), input.query.limit),
  );
  signedIn.post('/projects', { body: Named, returns: { 201: Project } }, async ({ input }) => {
    const row = await store.addProject(input.user, input.body.name);
    return reply.created(`/projects/${row.id}`, row);
  });

  // Only its owner may use a project and its tasks.
  const project = signedIn
    .resource('/projects/:projectId', { params: { projectId: int() } })
    .load('project', ({ input }) => store.findProject(input.params.projectId))
    .authorize(({ input }) => input.project.ownerId === input.user.id);

  project.get({ returns: Project }, ({ input }) => input.project);
  project.get('/tasks', { query: PageQuery, returns: pageSchema(Task) }, async ({ input }) =>
    toPage(await store.listTasks(input.project, input.query), input.query.limit),
  );
  project.post('/tasks', { body: TaskFields, returns: { 201: Task } }, async ({ input }) => {
    const row = await store.addTask(input.project, input.body);
    return reply.created(`/projects/${row.projectId}/tasks/${row.id}`, row);
  });

  // A task's version is its ETag, and a write must send it in If-Match.
  const task = project
    .resource('/tasks/:id', { params: { id: int() } })
    .load('task', ({ input }) => store.findTask(input.project, input.params.id));
  const conditional = deepEtag((req: RouteRequest<object, { task: TaskRow }>) => req.input.task, { required: true });

  task.get({ returns: Task }, conditional, ({ input }) => input.task);
  task.put({ body: TaskFields, returns: Task }, conditional, (req) =>
    confirmWrite(req, store.updateTask(req.input.task, req.input.body)),
  );
  task.delete({ returns: { 204: null } }, conditional, async (req) => {
    await confirmWrite(req, store.deleteTask(req.input.task));
  });

  const document = openApi(api, { title: 'Tasks', securitySchemes: { token: { type: 'http', scheme: 'bearer' } } });
  api.get('/openapi.json', () => document);

  return express().use(restwell(), api, notFound(), problemDetails());
}
