import type { Kysely } from 'kysely';
import type { Named } from '../model.ts';
import type { Db } from './database.ts';

/** A table of items that have a name. */
export interface NamedTable<Item extends Named> {
  table: 'projects' | 'tasks' | 'users';
  /** The column of each field, in the order that the fields are shown. */
  columns: Record<keyof Item, string>;
  /** The values that all rows of this collection share, such as their project. */
  scope?: Record<string, number>;
}

export interface Stored<Item> {
  id: number;
  version: number;
  versionBeforeRename: number | null;
  item: Item;
}

export interface Page<Key> {
  limit: number;
  /** The page starts behind this key. */
  after?: Key | undefined;
}

type Row = Record<string, unknown>;

/** The queries on a table of named items. Each goes by the index on the name, or by the id. */
export class NamedRows<Item extends Named> {
  readonly #db: Kysely<Record<NamedTable<Item>['table'], Row>>;
  readonly #table: NamedTable<Item>['table'];
  readonly #columns: [field: string, column: string][];
  readonly #scope: Row;

  constructor(db: Db, { table, columns, scope = {} }: NamedTable<Item>) {
    // The three tables share these queries, which Kysely can type only for one table at a time.
    this.#db = db as never;
    this.#table = table;
    this.#columns = Object.entries(columns);
    this.#scope = scope;
  }

  list({ limit, after = '' }: Page<string>): Promise<Item[]> {
    return this.#select().where('name', '>', after).orderBy('name').limit(limit).$castTo<Item>().execute();
  }

  async find(name: string): Promise<Stored<Item> | undefined> {
    const row = await this.#select()
      .select(['id', 'version', 'version_before_rename'])
      .where('name', '=', name)
      .$castTo<{ id: number; version: number; version_before_rename: number | null }>()
      .executeTakeFirst();
    if (!row) return undefined;
    const { id, version, version_before_rename: versionBeforeRename, ...item } = row;
    return { id, version, versionBeforeRename, item: item as Item };
  }

  async insert(item: Item, version: number): Promise<void> {
    const row = { ...this.#scope, ...this.#toRow(item), version };
    await this.#db.insertInto(this.#table).values(row).execute();
  }

  async update({ id, item, version, versionBeforeRename }: Stored<Item>): Promise<void> {
    const row = { ...this.#toRow(item), version, version_before_rename: versionBeforeRename };
    await this.#db.updateTable(this.#table).set(row).where('id', '=', id).execute();
  }

  async delete(id: number): Promise<void> {
    await this.#db.deleteFrom(this.#table).where('id', '=', id).execute();
  }

  #select() {
    return this.#db
      .selectFrom(this.#table)
      .select(this.#columns.map(([field, column]) => `${column} as ${field}` as const))
      .where((where) => where.and(this.#scope));
  }

  #toRow(item: Item): Row {
    return Object.fromEntries(this.#columns.map(([field, column]) => [column, item[field as keyof Item]]));
  }
}
