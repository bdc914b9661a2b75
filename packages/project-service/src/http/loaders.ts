import { name } from '../fields/values.ts';
import type { Project } from '../model.ts';
import { missing } from '../store/errors.ts';
import type { Store } from '../store/store.ts';
import type { Owner } from '../store/write.ts';

/** What a router counts on that is mounted under a project. */
export interface InProject {
  project: Owner;
}

/** A loader's `undefined` gives 404 too, but cannot say what is missing. */
export async function found<Item>(
  noun: string,
  key: string | number,
  finding: Promise<Item | undefined>,
): Promise<Item> {
  const item = await finding;
  if (item === undefined) throw missing(noun, key);
  return item;
}

/** Everything under a project that does not exist gives 404, also when no project could have that name. */
export async function ownerNamed(store: Store, typed: string): Promise<Owner> {
  const { data: key } = name.safeParse(typed);
  const stored = key === undefined ? undefined : await store.projects.find(key);
  if (!stored) throw missing('project', typed.slice(0, 200));
  return ownerOf(stored);
}

export const ownerOf = ({ id, item }: { id: number; item: Project }): Owner => ({ id, name: item.name });
