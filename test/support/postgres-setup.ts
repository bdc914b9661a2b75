import { startPostgres } from './postgres.mjs';

/** Runs one PostgreSQL server for a whole Vitest project. `freshDatabase` finds it. */
export default async function setup(project) {
  const server = await startPostgres();
  project.provide('postgresUrl', server.url);
  return server.close;
}
