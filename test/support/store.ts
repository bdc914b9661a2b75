import { onTestFinished } from 'vitest';
import { openStore } from '../../packages/project-service/src/store/store.ts';
import { freshDatabase } from './database.ts';

/** The precondition of an unconditional write. */
export const always = () => true;

/** The location of an empty database that goes when the running test ends. */
export async function emptyDatabase() {
  const { location, remove } = await freshDatabase();
  onTestFinished(remove);
  return location;
}

/** A store that is closed when the running test ends. */
export async function storeOn(location) {
  const store = await openStore(location);
  onTestFinished(store.close);
  return store;
}

/** Adds a project, and resolves to the reference that `store.tasks` takes. */
export async function addProject(store, name) {
  await store.projects.add({ name });
  return { id: (await store.projects.find(name)).id, name };
}
