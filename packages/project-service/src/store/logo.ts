import type { Logo } from '../model.ts';
import type { Db } from './database.ts';
import { type Condition, missing, Refusal, stale } from './errors.ts';
import { type Owner, write } from './write.ts';

export function noLogo(owner: Owner): Refusal {
  return new Refusal('missing', `The project ${JSON.stringify(owner.name)} has no logo.`);
}

/** One project's logo. */
export class LogoSlot {
  readonly #db: Db;
  readonly #owner: Owner;

  constructor(db: Db, owner: Owner) {
    this.#db = db;
    this.#owner = owner;
  }

  /** Does not read the image. */
  async version(db: Db = this.#db): Promise<number | undefined> {
    return (await this.#from(db).select('version').executeTakeFirst())?.version;
  }

  find(): Promise<(Logo & { version: number }) | undefined> {
    return this.#from(this.#db).select(['type', 'bytes', 'version']).executeTakeFirst();
  }

  put({ type, bytes }: Logo, condition: Condition): Promise<{ created: boolean; version: number }> {
    return write(this.#db, async ({ trx, version }) => {
      const project = await trx.selectFrom('projects').select('id').where('id', '=', this.#owner.id).executeTakeFirst();
      if (!project) throw missing('project', this.#owner.name);
      const current = await this.version(trx);
      if (!condition(current)) throw stale('logo', current);
      await trx.deleteFrom('logos').where('project_id', '=', project.id).execute();
      await trx.insertInto('logos').values({ project_id: project.id, type, bytes, version }).execute();
      return { created: current === undefined, version };
    });
  }

  remove(condition: Condition): Promise<void> {
    return write(this.#db, async ({ trx }) => {
      const current = await this.version(trx);
      if (current === undefined) throw noLogo(this.#owner);
      if (!condition(current)) throw stale('logo', current);
      await trx.deleteFrom('logos').where('project_id', '=', this.#owner.id).execute();
    });
  }

  #from(db: Db) {
    return db.selectFrom('logos').where('project_id', '=', this.#owner.id);
  }
}
