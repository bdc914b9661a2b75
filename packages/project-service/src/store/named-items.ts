import { isDeepStrictEqual } from 'node:util';
import type { Named } from '../model.ts';
import type { Db } from './database.ts';
import { type Condition, missing, Refusal, stale } from './errors.ts';
import { NamedRows, type NamedTable, type Page, type Stored } from './named-rows.ts';
import type { Change } from './write.ts';

export interface Kind<Item extends Named> extends NamedTable<Item> {
  noun: string;
  /** What a new item has where nothing is given. */
  defaults: Omit<Item, 'name'>;
  write<Result>(work: (change: Change) => Promise<Result>): Promise<Result>;
  /** Gives the new version to all else that shows the item. It runs before the item is changed or deleted. */
  touchDependents?(change: Change, id: number, renamed: boolean): Promise<void>;
}

export interface Written<Item> {
  outcome: 'created' | 'updated' | 'renamed';
  version: number;
  item: Item;
}

/** The projects, the users, or one project's tasks: the rules for creating, changing and renaming them. */
export class NamedItems<Item extends Named> {
  readonly #kind: Kind<Item>;
  readonly #rows: NamedRows<Item>;

  constructor(db: Db, kind: Kind<Item>) {
    this.#kind = kind;
    this.#rows = new NamedRows(db, kind);
  }

  /** In the byte order of the names. */
  list(page: Page<string>): Promise<Item[]> {
    return this.#rows.list(page);
  }

  find(name: string): Promise<Stored<Item> | undefined> {
    return this.#rows.find(name);
  }

  add(fields: Partial<Item> & Named): Promise<Written<Item>> {
    return this.#write(async (rows, { version }) => {
      await this.#claim(rows, fields.name);
      return this.#create(rows, this.#complete(fields.name, fields), version);
    });
  }

  /** Creates the item or replaces all its fields. Another name among them renames it. */
  put(name: string, fields: Partial<Item>, condition: Condition): Promise<Written<Item>> {
    return this.#write(async (rows, change) => {
      const stored = await rows.find(name);
      const item = this.#complete(name, fields);
      if (stored) return this.#update(rows, change, stored, item, condition);
      if (!condition(undefined)) throw stale(this.#kind.noun, undefined);
      if (item.name !== name) throw this.#nothingToRename(name);
      return this.#create(rows, item, change.version);
    });
  }

  /** Changes only the given fields. Another name among them renames the item. */
  patch(name: string, fields: Partial<Item>, condition: Condition): Promise<Written<Item>> {
    return this.#write(async (rows, change) => {
      const stored = await rows.find(name);
      if (stored) return this.#update(rows, change, stored, { ...stored.item, ...fields }, condition);
      throw (fields.name ?? name) === name ? missing(this.#kind.noun, name) : this.#nothingToRename(name);
    });
  }

  /** What hangs on the item goes with it. */
  remove(name: string, condition: Condition): Promise<void> {
    return this.#write(async (rows, change) => {
      const stored = await rows.find(name);
      if (!stored) throw missing(this.#kind.noun, name);
      if (!condition(stored.version)) throw stale(this.#kind.noun, stored.version);
      await this.#kind.touchDependents?.(change, stored.id, false);
      await rows.delete(stored.id);
    });
  }

  #write<Result>(work: (rows: NamedRows<Item>, change: Change) => Promise<Result>): Promise<Result> {
    return this.#kind.write((change) => work(new NamedRows(change.trx, this.#kind), change));
  }

  #complete(name: string, fields: Partial<Item>): Item {
    return { name, ...this.#kind.defaults, ...fields } as Item;
  }

  async #create(rows: NamedRows<Item>, item: Item, version: number): Promise<Written<Item>> {
    await rows.insert(item, version);
    return { outcome: 'created', version, item };
  }

  async #update(rows: NamedRows<Item>, change: Change, stored: Stored<Item>, item: Item, condition: Condition) {
    if (!condition(stored.version)) {
      if (!repeatsRename(stored, item, condition)) throw stale(this.#kind.noun, stored.version);
      return { outcome: 'updated', version: stored.version, item } as const;
    }
    const renamed = item.name !== stored.item.name;
    if (renamed) await this.#claim(rows, item.name);
    await this.#kind.touchDependents?.(change, stored.id, renamed);
    // The version moves even when no field does, or two writers with one tag could both win.
    const { version } = change;
    await rows.update({ id: stored.id, item, version, versionBeforeRename: renamed ? stored.version : null });
    return { outcome: renamed ? 'renamed' : 'updated', version, item } as const;
  }

  async #claim(rows: NamedRows<Item>, name: string): Promise<void> {
    if (!(await rows.find(name))) return;
    throw new Refusal('taken', `There is already a ${this.#kind.noun} ${JSON.stringify(name)}.`, 'name');
  }

  #nothingToRename(name: string): Refusal {
    return new Refusal('invalid', `There is no ${this.#kind.noun} ${JSON.stringify(name)} to rename.`, 'name');
  }
}

/** A client that follows a rename repeats its request at the new address, still with the tag from before. */
function repeatsRename<Item>(stored: Stored<Item>, item: Item, condition: Condition): boolean {
  const before = stored.versionBeforeRename;
  return before !== null && isDeepStrictEqual(item, stored.item) && condition(before);
}
