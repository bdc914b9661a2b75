import type { Logo } from '../model.ts';
import { type Db, type Engine, firstRow, sql } from './database.ts';
import { notFoundError, type Precondition, StoreError, staleError } from './errors.ts';
import { type ProjectRef, queueKey, type WriteContext, write } from './write.ts';

type StoredLogo = Logo & { version: number };

export function noLogoError(project: ProjectRef): StoreError {
  return new StoreError('missing', `The project ${JSON.stringify(project.name)} has no logo.`);
}

/** One project's logo. */
export class ProjectLogo {
  readonly #engine: Engine;
  readonly #project: ProjectRef;

  constructor(engine: Engine, project: ProjectRef) {
    this.#engine = engine;
    this.#project = project;
  }

  /** Reads the version without the image. */
  async version(db: Db = this.#engine): Promise<number | undefined> {
    const query = sql`select version from logos where project_id = ${this.#project.id}`;
    return (await firstRow<{ version: number }>(db, query))?.version;
  }

  async find(): Promise<StoredLogo | undefined> {
    const query = sql`select type, bytes, version from logos where project_id = ${this.#project.id}`;
    const logo = await firstRow<StoredLogo>(this.#engine, query);
    // SQLite's driver gives a plain Uint8Array, where PostgreSQL's gives a Buffer.
    return logo && { ...logo, bytes: Buffer.from(logo.bytes.buffer, logo.bytes.byteOffset, logo.bytes.length) };
  }

  put({ type, bytes }: Logo, precondition: Precondition): Promise<{ created: boolean; version: number }> {
    return this.#write((current, { trx, version }) => {
      if (!precondition(current)) throw staleError('logo', current);
      trx.atCommit(sql`delete from logos where project_id = ${this.#project.id}`);
      trx.atCommit(sql`insert into logos (project_id, version, type, bytes)
        values (${this.#project.id}, ${version}, ${type}, ${bytes})`);
      return { created: current === undefined, version };
    });
  }

  remove(precondition: Precondition): Promise<void> {
    return this.#write((current, { trx }) => {
      if (current === undefined) throw noLogoError(this.#project);
      if (!precondition(current)) throw staleError('logo', current);
      trx.atCommit(sql`delete from logos where project_id = ${this.#project.id}`);
    });
  }

  /** The report does not show the logo, so this locks the project without changing the report's version. */
  #write<Result>(apply: (current: number | undefined, context: WriteContext) => Result): Promise<Result> {
    const { id, name } = this.#project;
    const lock = sql`select id from projects where id = ${id} ${this.#engine.dialect.forUpdate}`;
    return write(this.#engine, queueKey('projects', name), {
      read: (trx) => Promise.all([firstRow(trx, lock), this.version(trx)]),
      apply([project, current], context) {
        if (!project) throw notFoundError('project', name);
        return apply(current, context);
      },
    });
  }
}
