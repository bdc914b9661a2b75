import type { Project } from '../model.ts';
import { name } from '../schemas/fields.ts';
import { notFoundError } from '../store/errors.ts';
import type { Store } from '../store/store.ts';
import type { ProjectRef } from '../store/write.ts';

/** What a router that is mounted under a project finds in `req.input`. */
export interface InProject {
  project: ProjectRef;
}

/** Throws a 404 that names the missing item. A loader that returns `undefined` also gives 404, but without the name. */
export async function orNotFound<Item>(
  noun: string,
  key: string | number,
  finding: Promise<Item | undefined>,
): Promise<Item> {
  const item = await finding;
  if (item === undefined) throw notFoundError(noun, key);
  return item;
}

/** Loads the project of a nested URL. A missing project gives 404, even if its name is not valid. */
export async function loadProject(store: Store, typed: string): Promise<ProjectRef> {
  const { data: key } = name.safeParse(typed);
  const stored = key === undefined ? undefined : await store.projects.find(key);
  if (!stored) throw notFoundError('project', typed.slice(0, 200));
  return toProjectRef(stored);
}

export const toProjectRef = ({ id, item }: { id: number; item: Project }): ProjectRef => ({ id, name: item.name });
