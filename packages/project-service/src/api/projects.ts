import { deepEtag } from '@restwell/deep-etag';
import { patchBody } from '@restwell/patch-body';
import { type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { z } from 'zod';
import { multipart } from '../http/body-limits.ts';
import { itemsOrStream } from '../http/large-pages.ts';
import { orNotFound } from '../http/loaders.ts';
import { setNextLink } from '../http/pagination.ts';
import { rejectEmptyBody, rejectEmptyName, requestPrecondition } from '../http/preconditions.ts';
import { BODY_TYPES, DATA_TYPES, JSON_PATCH, MERGE_PATCH_TYPES } from '../media-types.ts';
import { NewProject, ProjectChange, ProjectResponse } from '../schemas/bodies.ts';
import { name } from '../schemas/fields.ts';
import { byNameQuery } from '../schemas/queries.ts';
import type { Store } from '../store/store.ts';
import { PROJECTS_URL } from '../urls.ts';
import { itemToPatch, skipRepeatedRename, unchangedSince } from './json-patch.ts';
import { CONDITIONAL_WRITE, createdReply, updatedReply } from './writes.ts';

export function projectRouter(store: Store): SlashAgnosticRouter {
  const router = slashAgnosticRouter();
  const projects = router.resource('/', { tags: ['Projects'] });
  const project = projects.resource('/:name', { params: { name } });
  const stored = project.load('project', ({ input: { params } }) =>
    orNotFound('project', params.name, store.projects.find(params.name)),
  );

  projects.get(
    {
      operationId: 'listProjects',
      summary: 'List the projects',
      query: byNameQuery,
      produces: DATA_TYPES,
      returns: z.array(ProjectResponse),
    },
    async (req, res) => {
      const page = await store.projects.lazyPage(req.input.query);
      setNextLink(res, PROJECTS_URL, req.input.query, page.next);
      return itemsOrStream(res, page, ProjectResponse);
    },
  );

  projects.post(
    {
      operationId: 'createProject',
      summary: 'Create a project',
      consumes: BODY_TYPES,
      body: NewProject,
      returns: { 201: ProjectResponse },
      responses: { 409: null },
    },
    multipart,
    async (req, res) => createdReply(res, PROJECTS_URL, await store.projects.add(req.input.body)),
  );

  stored.get(
    { operationId: 'readProject', summary: 'Read a project', produces: DATA_TYPES, returns: ProjectResponse },
    deepEtag((req, res) => ({ version: req.input.project.version, variant: res.mediaType })),
    (req) => req.input.project.item,
  );

  const change = { ...CONDITIONAL_WRITE, body: ProjectChange, responses: { 409: null, 412: null } };

  project.put(
    {
      ...change,
      operationId: 'putProject',
      summary: 'Create, replace or rename a project',
      consumes: BODY_TYPES,
      returns: { 200: ProjectResponse, 201: ProjectResponse, 301: ProjectResponse },
    },
    multipart,
    rejectEmptyName,
    async (req, res) => {
      const { params, body } = req.input;
      await rejectEmptyBody(req, () => store.projects.find(params.name));
      const result = await store.projects.put(params.name, body, requestPrecondition(req));
      return result.outcome === 'created'
        ? createdReply(res, PROJECTS_URL, result)
        : updatedReply(res, PROJECTS_URL, result);
    },
  );

  const patch = {
    ...change,
    operationId: 'patchProject',
    summary: 'Change some fields of a project, or rename it',
    returns: { 200: ProjectResponse, 301: ProjectResponse },
  };

  project.patch({ ...patch, consumes: MERGE_PATCH_TYPES }, multipart, rejectEmptyName, async (req, res) => {
    const { params, body } = req.input;
    return updatedReply(res, PROJECTS_URL, await store.projects.patch(params.name, body, requestPrecondition(req)));
  });

  stored.patch(
    { ...patch, consumes: JSON_PATCH },
    skipRepeatedRename('project', ProjectChange),
    patchBody((req) => itemToPatch(req, 'project', req.input.project)),
    async (req, res) => {
      const { params, body, project } = req.input;
      return updatedReply(res, PROJECTS_URL, await store.projects.put(params.name, body, unchangedSince(req, project)));
    },
  );

  project.delete(
    { ...CONDITIONAL_WRITE, operationId: 'deleteProject', summary: 'Delete a project', returns: { 204: null } },
    (req) => store.projects.remove(req.input.params.name, requestPrecondition(req)),
  );

  return router;
}
