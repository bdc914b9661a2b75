import { deepEtag } from '@restwell/deep-etag';
import { patchBody } from '@restwell/patch-body';
import { type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { z } from 'zod';
import { PROJECTS } from '../addresses.ts';
import { pageByName } from '../fields/queries.ts';
import { NewProject, ProjectChange, SentProject } from '../fields/schemas.ts';
import { name } from '../fields/values.ts';
import { BODIES, DATA, JSON_PATCH, MERGE_PATCHES } from '../formats.ts';
import { conditionOf } from '../http/condition.ts';
import { refuseErasing } from '../http/empty-body.ts';
import { found } from '../http/loaders.ts';
import { itemsOrStream } from '../http/long-pages.ts';
import { multipart } from '../http/multipart.ts';
import { linkNext } from '../http/paging.ts';
import type { Store } from '../store/store.ts';
import { patchable, unchangedSince } from './json-patch.ts';
import { CONDITIONAL, changed, created } from './writes.ts';

export function projectRouter(store: Store): SlashAgnosticRouter {
  const router = slashAgnosticRouter();
  const projects = router.resource('/', { tags: ['Projects'] });
  const project = projects.resource('/:name', { params: { name } });
  const stored = project.load('project', ({ input: { params } }) =>
    found('project', params.name, store.projects.find(params.name)),
  );

  projects.get(
    {
      operationId: 'listProjects',
      summary: 'List the projects',
      query: pageByName,
      produces: DATA,
      returns: z.array(SentProject),
    },
    async (req, res) => {
      const slice = await store.projects.slice(req.input.query);
      linkNext(res, PROJECTS, req.input.query, slice.next);
      return itemsOrStream(res, slice);
    },
  );

  projects.post(
    {
      operationId: 'createProject',
      summary: 'Create a project',
      consumes: BODIES,
      body: NewProject,
      returns: { 201: SentProject },
      responses: { 409: null },
    },
    multipart,
    async (req, res) => created(res, PROJECTS, await store.projects.add(req.input.body)),
  );

  stored.get(
    { operationId: 'readProject', summary: 'Read a project', produces: DATA, returns: SentProject },
    deepEtag((req, res) => ({ version: req.input.project.version, variant: res.mediaType })),
    (req) => req.input.project.item,
  );

  const change = { ...CONDITIONAL, body: ProjectChange, responses: { 409: null, 412: null } };

  project.put(
    {
      ...change,
      operationId: 'putProject',
      summary: 'Create, replace or rename a project',
      consumes: BODIES,
      returns: { 200: SentProject, 201: SentProject, 301: SentProject },
    },
    multipart,
    async (req, res) => {
      const { params, body } = req.input;
      await refuseErasing(req, () => store.projects.find(params.name));
      const result = await store.projects.put(params.name, body, conditionOf(req));
      return result.outcome === 'created' ? created(res, PROJECTS, result) : changed(res, PROJECTS, result);
    },
  );

  const patch = {
    ...change,
    operationId: 'patchProject',
    summary: 'Change some fields of a project, or rename it',
    returns: { 200: SentProject, 301: SentProject },
  };

  project.patch({ ...patch, consumes: MERGE_PATCHES }, multipart, async (req, res) => {
    const { params, body } = req.input;
    return changed(res, PROJECTS, await store.projects.patch(params.name, body, conditionOf(req)));
  });

  stored.patch(
    { ...patch, consumes: JSON_PATCH },
    patchBody((req) => patchable(req, 'project', req.input.project)),
    async (req, res) => {
      const { params, body, project } = req.input;
      return changed(res, PROJECTS, await store.projects.put(params.name, body, unchangedSince(req, project)));
    },
  );

  project.delete(
    { ...CONDITIONAL, operationId: 'deleteProject', summary: 'Delete a project', returns: { 204: null } },
    (req) => store.projects.remove(req.input.params.name, conditionOf(req)),
  );

  return router;
}
