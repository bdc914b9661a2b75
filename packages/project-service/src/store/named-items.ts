import { isDeepStrictEqual } from 'node:util';
import type { Named } from '../model.ts';
import type { Engine } from './database.ts';
import { type Condition, missing, Refusal, stale } from './errors.ts';
import type { Kind } from './kinds.ts';
import type { Entry, Page, Stored } from './named-rows.ts';
import { madeWhole, type Slice, sliceOf } from './slice.ts';
import { sql } from './sql.ts';
import { type Change, laneOf, type Owner, type Steps, touchReport, write } from './write.ts';

export interface Written<Item> {
  outcome: 'created' | 'updated' | 'renamed';
  version: number;
  item: Item;
}

/** The projects, the users, or one project's tasks: the rules for creating, changing and renaming them. */
export class NamedItems<Item extends Named> {
  protected readonly engine: Engine;
  readonly #kind: Kind<Item>;
  readonly #owner: Owner | undefined;

  constructor(engine: Engine, kind: Kind<Item>, owner?: Owner) {
    this.engine = engine;
    this.#kind = kind;
    this.#owner = owner;
  }

  /** In the byte order of the names, as are `slice` and `names`. */
  async list(page: Page<string>): Promise<Item[]> {
    const { rows } = this.#kind;
    return this.itemsOf(await rows.entries(this.engine, 'whole', rows.page(page, this.#owner?.id)));
  }

  async slice({ limit, after }: Page<string>): Promise<Slice<Item>> {
    const { rows } = this.#kind;
    const found = await rows.entries(this.engine, 'short', rows.page({ limit: limit + 1, after }, this.#owner?.id));
    return sliceOf(found, limit, (entries) => this.itemsOf(entries));
  }

  async names(page: Page<string>): Promise<string[]> {
    const found = await this.engine.query<Named>(sql`select name ${this.#kind.rows.page(page, this.#owner?.id)}`);
    return found.map(({ name }) => name);
  }

  async find(name: string): Promise<Stored<Item> | undefined> {
    await this.engine.gather?.();
    return this.#kind.rows.find(this.engine, name, this.#owner?.id);
  }

  add(fields: Partial<Item> & Named): Promise<Written<Item>> {
    return this.#write(fields.name, (stored, change) => {
      if (stored) throw this.#taken(fields.name);
      return this.#create(change, this.#complete(fields.name, fields));
    });
  }

  /** Creates the item or replaces all its fields. Another name among them renames it. */
  put(name: string, fields: Partial<Item>, condition: Condition): Promise<Written<Item>> {
    return this.#write(name, (stored, change) => {
      const item = this.#complete(name, fields);
      if (stored) return this.#update(change, stored, item, condition);
      if (!condition(undefined)) throw stale(this.#kind.noun, undefined);
      if (item.name !== name) throw this.#nothingToRename(name);
      return this.#create(change, item);
    });
  }

  /** Changes only the given fields. Another name among them renames the item. */
  patch(name: string, fields: Partial<Item>, condition: Condition): Promise<Written<Item>> {
    return this.#write(name, (stored, change) => {
      if (stored) return this.#update(change, stored, { ...stored.item, ...given(fields) }, condition);
      throw (fields.name ?? name) === name ? missing(this.#kind.noun, name) : this.#nothingToRename(name);
    });
  }

  /** What hangs on the item goes with it. */
  remove(name: string, condition: Condition): Promise<void> {
    return this.#write(name, (stored, change) => {
      if (!stored) throw missing(this.#kind.noun, name);
      if (!condition(stored.version)) throw stale(this.#kind.noun, stored.version);
      this.#kind.touchDependents?.(change, stored.id, false, this.engine.dialect);
      change.trx.atCommit(this.#kind.rows.delete(stored.id));
    });
  }

  protected async itemsOf(entries: Entry<Item>[]): Promise<Item[]> {
    return (await madeWhole(this.engine, this.#kind.rows, entries)).map(({ item }) => item);
  }

  /** A name that is free cannot be locked. Of two writes that take it, the unique index makes one start again. */
  #write<Result>(name: string, apply: Steps<Stored<Item> | undefined, Result>['apply']): Promise<Result> {
    const [engine, { rows }, owner] = [this.engine, this.#kind, this.#owner];
    return write(engine, owner ? laneOf('projects', owner.name) : laneOf(rows.table.text, name), {
      async read(trx) {
        if (!owner) return rows.find(trx, name, undefined, engine.dialect.forUpdate);
        return (await Promise.all([touchReport(engine, trx, owner), rows.find(trx, name, owner.id)]))[1];
      },
      apply,
    });
  }

  #complete(name: string, fields: Partial<Item>): Item {
    return { name, ...this.#kind.defaults, ...given(fields) } as Item;
  }

  #create({ trx, version }: Change, item: Item): Written<Item> {
    trx.atCommit(this.#kind.rows.insert(item, version, this.#owner?.id));
    return { outcome: 'created', version, item };
  }

  async #update(change: Change, stored: Stored<Item>, item: Item, condition: Condition): Promise<Written<Item>> {
    if (!condition(stored.version)) {
      if (!repeatsRename(stored, item, condition)) throw stale(this.#kind.noun, stored.version);
      return { outcome: 'updated', version: stored.version, item };
    }
    const [{ rows }, { trx, version }] = [this.#kind, change];
    const renamed = item.name !== stored.item.name;
    if (renamed && (await rows.find(trx, item.name, this.#owner?.id))) throw this.#taken(item.name);
    this.#kind.touchDependents?.(change, stored.id, renamed, this.engine.dialect);
    // The version moves even when no field does, or two writers with one tag could both win.
    trx.atCommit(rows.update({ id: stored.id, item, version, versionBeforeRename: renamed ? stored.version : null }));
    return { outcome: renamed ? 'renamed' : 'updated', version, item };
  }

  #taken(name: string): Refusal {
    return new Refusal('taken', `There is already a ${this.#kind.noun} ${JSON.stringify(name)}.`, 'name');
  }

  #nothingToRename(name: string): Refusal {
    return new Refusal('invalid', `There is no ${this.#kind.noun} ${JSON.stringify(name)} to rename.`, 'name');
  }
}

function given<Item>(fields: Partial<Item>): Partial<Item> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<Item>;
}

/** A client that follows a rename repeats its request at the new address, still with the tag from before. */
function repeatsRename<Item>(stored: Stored<Item>, item: Item, condition: Condition): boolean {
  const before = stored.versionBeforeRename;
  return before !== null && isDeepStrictEqual(item, stored.item) && condition(before);
}
