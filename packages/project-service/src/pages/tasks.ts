import { type RouteRequest, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { multipart } from '../http/body-limits.ts';
import { mapPage } from '../http/large-pages.ts';
import { type InProject, orNotFound } from '../http/loaders.ts';
import { setNextLink, taskCursor, toTaskQuery, withoutDefaults } from '../http/pagination.ts';
import { rejectEmptyBody, rejectEmptyName, requestPrecondition } from '../http/preconditions.ts';
import { BODY_TYPES, HTML } from '../media-types.ts';
import type { Named } from '../model.ts';
import { NewTaskForm, TaskChange } from '../schemas/bodies.ts';
import { today } from '../schemas/dates.ts';
import { name } from '../schemas/fields.ts';
import { tasksQuery } from '../schemas/queries.ts';
import type { Store } from '../store/store.ts';
import { itemUrl, tasksUrl } from '../urls.ts';
import { onFormError, returnUrl, SUGGESTED_NAMES, seeOther, type WithSession } from './forms.ts';
import { sendPage } from './views/layout.ts';
import { retryAdd, retryAfterConflict, retryDelete, retryEdit } from './views/retries.ts';
import { taskDetailView, tasksView, toTaskRow } from './views/tasks.ts';

export function taskPages(store: Store): SlashAgnosticRouter<'', InProject & WithSession> {
  const tasks = slashAgnosticRouter<'', InProject & WithSession>();

  tasks.get({ query: tasksQuery, produces: HTML }, async (req, res) => {
    const { project, query, session } = req.input;
    const overview = store.overview(project);
    const page = await overview.lazyPage(toTaskQuery(query));
    const list = {
      counts: await overview.counts(today()),
      users: await store.users.names(SUGGESTED_NAMES),
      items: await mapPage(res, page, toTaskRow),
      next: setNextLink(res, tasksUrl(project.name), query, taskCursor(query, page.next)),
      query: withoutDefaults(query),
    };
    sendPage(res, tasksView(project.name, list, session), session);
  });

  tasks.resource('/:name', { params: { name } }).get({ produces: HTML }, async (req, res) => {
    const { project, params, session } = req.input;
    const task = await orNotFound('task', params.name, store.tasks(project).find(params.name));
    const assignees = await store.overview(project).listAssignees(task.id);
    sendPage(
      res,
      taskDetailView(project.name, task, assignees, await store.users.names(SUGGESTED_NAMES), session),
      session,
    );
  });

  return tasks;
}

type TaskRequest = RouteRequest<{ project: string; name: string }, InProject & { params: Named }>;

export function taskForms(store: Store): SlashAgnosticRouter<'/:project', InProject> {
  const tasks = slashAgnosticRouter<'/:project', InProject>();
  const task = tasks.resource('/:name', { params: { name } });
  const find = ({ input }: TaskRequest) => store.tasks(input.project).find(input.params.name);

  tasks.post(
    { consumes: BODY_TYPES, body: NewTaskForm },
    multipart,
    async ({ input: { project, body } }) => {
      const { assignee, ...fields } = body;
      const tasks = store.tasks(project);
      const { item } = await (assignee ? tasks.addAssigned(fields, assignee) : tasks.add(fields));
      return seeOther(itemUrl(tasksUrl(project.name), item.name));
    },
    onFormError(async (req: RouteRequest<{ project: string }>) => {
      // The form must come back even if the error was a database outage.
      const users = await store.users.names(SUGGESTED_NAMES).catch(() => []);
      return retryAdd('task', tasksUrl(req.params.project), users);
    }),
  );

  task.put(
    { consumes: BODY_TYPES, body: TaskChange },
    multipart,
    rejectEmptyName,
    async (req) => {
      const { project, params, body } = req.input;
      await rejectEmptyBody(req, () => find(req));
      const { item } = await store.tasks(project).put(params.name, body, requestPrecondition(req));
      return seeOther(itemUrl(tasksUrl(project.name), item.name));
    },
    onFormError(async (req: TaskRequest, isStale) => {
      const url = tasksUrl(req.params.project);
      if (isStale) return retryAfterConflict('task', url, await find(req), req.body);
      return retryEdit('task', url, req.params.name, req.body);
    }),
  );

  task.patch({ consumes: BODY_TYPES, body: TaskChange }, multipart, rejectEmptyName, async (req) => {
    const { project, params, body } = req.input;
    const { item } = await store.tasks(project).patch(params.name, body, requestPrecondition(req));
    return seeOther(returnUrl(req, itemUrl(tasksUrl(project.name), item.name)));
  });

  task.delete(
    async (req) => {
      const { project, params } = req.input;
      await store.tasks(project).remove(params.name, requestPrecondition(req));
      return seeOther(tasksUrl(project.name));
    },
    onFormError(async (req: TaskRequest, isStale) =>
      retryDelete('task', tasksUrl(req.params.project), req.params.name, isStale ? await find(req) : undefined),
    ),
  );

  return tasks;
}
