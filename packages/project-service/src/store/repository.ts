import { isDeepStrictEqual } from 'node:util';
import type { Named } from '../model.ts';
import { type Engine, sql } from './database.ts';
import { notFoundError, type Precondition, StoreError, staleError } from './errors.ts';
import { type LazyPage, loadDescriptions, toLazyPage } from './lazy-page.ts';
import type { Entity, Entry, PageQuery, Stored } from './tables.ts';
import { type ProjectRef, queueKey, touchReport, type WriteContext, type WriteSteps, write } from './write.ts';

export interface WriteResult<Item> {
  outcome: 'created' | 'updated' | 'renamed';
  version: number;
  item: Item;
}

/** Reads and writes items that have a name: the projects, the users, or one project's tasks. */
export class Repository<Item extends Named> {
  protected readonly engine: Engine;
  readonly #entity: Entity<Item>;
  readonly #project: ProjectRef | undefined;

  constructor(engine: Engine, entity: Entity<Item>, project?: ProjectRef) {
    this.engine = engine;
    this.#entity = entity;
    this.#project = project;
  }

  /** Ordered by the bytes of the names, as `names` is. */
  async lazyPage({ limit, after }: PageQuery<string>): Promise<LazyPage<Item>> {
    const { rows } = this.#entity;
    const found = await rows.entries(this.engine, 'short', rows.page({ limit: limit + 1, after }, this.#project?.id));
    return toLazyPage(found, limit, (entries) => this.toItems(entries));
  }

  async names(page: PageQuery<string>): Promise<string[]> {
    const found = await this.engine.query<Named>(sql`select name ${this.#entity.rows.page(page, this.#project?.id)}`);
    return found.map(({ name }) => name);
  }

  async find(name: string): Promise<Stored<Item> | undefined> {
    await this.engine.waitForBatch?.();
    return this.#entity.rows.find(this.engine, name, this.#project?.id);
  }

  add(fields: Partial<Item> & Named): Promise<WriteResult<Item>> {
    return this.#write(fields.name, (stored, context) => this.addUnlessTaken(context, stored, fields));
  }

  /** Creates the item or replaces all its fields. A different `fields.name` renames it. */
  put(name: string, fields: Partial<Item>, precondition: Precondition): Promise<WriteResult<Item>> {
    return this.#write(name, (stored, context) => {
      const item = this.#withDefaults(name, fields);
      if (stored) return this.#update(context, stored, item, precondition);
      if (!precondition(undefined)) throw staleError(this.#entity.noun, undefined);
      if (item.name !== name) throw this.#nothingToRenameError(name);
      return this.#create(context, item);
    });
  }

  /** Changes only the given fields. A different `fields.name` renames the item. */
  patch(name: string, fields: Partial<Item>, precondition: Precondition): Promise<WriteResult<Item>> {
    return this.#write(name, (stored, context) => {
      if (stored) return this.#update(context, stored, { ...stored.item, ...definedFields(fields) }, precondition);
      throw (fields.name ?? name) === name ? notFoundError(this.#entity.noun, name) : this.#nothingToRenameError(name);
    });
  }

  /** Deletes the item and everything that belongs to it. */
  remove(name: string, precondition: Precondition): Promise<void> {
    return this.#write(name, (stored, context) => {
      if (!stored) throw notFoundError(this.#entity.noun, name);
      if (!precondition(stored.version)) throw staleError(this.#entity.noun, stored.version);
      this.#entity.touchDependents?.(context, stored.id, false, this.engine.dialect);
      context.trx.atCommit(this.#entity.rows.delete(stored.id));
    });
  }

  protected addUnlessTaken(
    context: WriteContext,
    stored: Stored<Item> | undefined,
    fields: Partial<Item> & Named,
  ): WriteResult<Item> {
    if (stored) throw this.#nameTakenError(fields.name);
    return this.#create(context, this.#withDefaults(fields.name, fields));
  }

  protected async toItems(entries: Entry<Item>[]): Promise<Item[]> {
    return (await loadDescriptions(this.engine, this.#entity.rows, entries)).map(({ item }) => item);
  }

  /** An unused name has no row to lock. If two writes take it, the unique index fails one, which is then retried. */
  #write<Result>(name: string, apply: WriteSteps<Stored<Item> | undefined, Result>['apply']): Promise<Result> {
    const [engine, { rows }, project] = [this.engine, this.#entity, this.#project];
    return write(engine, project ? queueKey('projects', project.name) : queueKey(rows.table.text, name), {
      async read(trx) {
        if (!project) return rows.find(trx, name, undefined, engine.dialect.forUpdate);
        return (await Promise.all([touchReport(engine, trx, project), rows.find(trx, name, project.id)]))[1];
      },
      apply,
    });
  }

  #withDefaults(name: string, fields: Partial<Item>): Item {
    return { name, ...this.#entity.defaults, ...definedFields(fields) } as Item;
  }

  #create({ trx, version }: WriteContext, item: Item): WriteResult<Item> {
    trx.atCommit(this.#entity.rows.insert(item, version, this.#project?.id));
    return { outcome: 'created', version, item };
  }

  async #update(
    context: WriteContext,
    stored: Stored<Item>,
    item: Item,
    precondition: Precondition,
  ): Promise<WriteResult<Item>> {
    if (!precondition(stored.version)) {
      if (!repeatsRename(stored, item, precondition)) throw staleError(this.#entity.noun, stored.version);
      return { outcome: 'updated', version: stored.version, item };
    }
    const [{ rows }, { trx, version }] = [this.#entity, context];
    const renamed = item.name !== stored.item.name;
    if (renamed && (await rows.find(trx, item.name, this.#project?.id))) throw this.#nameTakenError(item.name);
    this.#entity.touchDependents?.(context, stored.id, renamed, this.engine.dialect);
    // The version changes even when no field does. Otherwise two writers with the same ETag could both succeed.
    trx.atCommit(rows.update({ id: stored.id, item, version, versionBeforeRename: renamed ? stored.version : null }));
    return { outcome: renamed ? 'renamed' : 'updated', version, item };
  }

  #nameTakenError(name: string): StoreError {
    return new StoreError('taken', `There is already a ${this.#entity.noun} ${JSON.stringify(name)}.`, 'name');
  }

  #nothingToRenameError(name: string): StoreError {
    return new StoreError('invalid', `There is no ${this.#entity.noun} ${JSON.stringify(name)} to rename.`, 'name');
  }
}

function definedFields<Item>(fields: Partial<Item>): Partial<Item> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<Item>;
}

/** A client that follows a rename's redirect repeats its request at the new URL, still with the old ETag. */
function repeatsRename<Item>(stored: Stored<Item>, item: Item, precondition: Precondition): boolean {
  const before = stored.versionBeforeRename;
  return before !== null && isDeepStrictEqual(item, stored.item) && precondition(before);
}
