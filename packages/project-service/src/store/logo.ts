import type { Logo } from '../model.ts';
import { type Db, type Engine, firstRow } from './database.ts';
import { type Condition, missing, Refusal, stale } from './errors.ts';
import { sql } from './sql.ts';
import { type Change, laneOf, type Owner, write } from './write.ts';

type StoredLogo = Logo & { version: number };

export function noLogo(owner: Owner): Refusal {
  return new Refusal('missing', `The project ${JSON.stringify(owner.name)} has no logo.`);
}

/** One project's logo. */
export class LogoSlot {
  readonly #engine: Engine;
  readonly #owner: Owner;

  constructor(engine: Engine, owner: Owner) {
    this.#engine = engine;
    this.#owner = owner;
  }

  /** Does not read the image. */
  async version(db: Db = this.#engine): Promise<number | undefined> {
    const query = sql`select version from logos where project_id = ${this.#owner.id}`;
    return (await firstRow<{ version: number }>(db, query))?.version;
  }

  async find(): Promise<StoredLogo | undefined> {
    const query = sql`select type, bytes, version from logos where project_id = ${this.#owner.id}`;
    const logo = await firstRow<StoredLogo>(this.#engine, query);
    // SQLite's driver gives a plain Uint8Array, where PostgreSQL's gives a Buffer.
    return logo && { ...logo, bytes: Buffer.from(logo.bytes.buffer, logo.bytes.byteOffset, logo.bytes.length) };
  }

  put({ type, bytes }: Logo, condition: Condition): Promise<{ created: boolean; version: number }> {
    return this.#write((current, { trx, version }) => {
      if (!condition(current)) throw stale('logo', current);
      trx.atCommit(sql`delete from logos where project_id = ${this.#owner.id}`);
      trx.atCommit(sql`insert into logos (project_id, version, type, bytes)
        values (${this.#owner.id}, ${version}, ${type}, ${bytes})`);
      return { created: current === undefined, version };
    });
  }

  remove(condition: Condition): Promise<void> {
    return this.#write((current, { trx }) => {
      if (current === undefined) throw noLogo(this.#owner);
      if (!condition(current)) throw stale('logo', current);
      trx.atCommit(sql`delete from logos where project_id = ${this.#owner.id}`);
    });
  }

  /** The report does not show the logo, so the project is locked and not touched. */
  #write<Result>(apply: (current: number | undefined, change: Change) => Result): Promise<Result> {
    const { id, name } = this.#owner;
    const lock = sql`select id from projects where id = ${id} ${this.#engine.dialect.forUpdate}`;
    return write(this.#engine, laneOf('projects', name), {
      read: (trx) => Promise.all([firstRow(trx, lock), this.version(trx)]),
      apply([project, current], change) {
        if (!project) throw missing('project', name);
        return apply(current, change);
      },
    });
  }
}
