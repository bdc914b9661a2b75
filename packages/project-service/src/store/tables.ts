import type { Named, Project, Task, User } from '../model.ts';
import { commaSeparated, type Db, type Dialect, EMPTY_SQL, Sql, sql } from './database.ts';
import type { WriteContext } from './write.ts';

export interface Stored<Item> {
  id: number;
  version: number;
  versionBeforeRename: number | null;
  item: Item;
}

export interface PageQuery<Key> {
  limit: number;
  /** The page starts after this key. */
  after?: Key | undefined;
}

/** An item in a list. If it is not `complete`, its description was too long to read with the others. */
export interface Entry<Item> {
  id: number;
  version: number;
  /** The size of its description in UTF-8. */
  bytes: number;
  complete: boolean;
  item: Item;
}

type Row = Record<string, unknown>;

/** The longest description, in bytes, that a lazy page reads at once. */
export const SHORT_DESCRIPTION_BYTES = 500;

/** Builds the SQL for a table of named items. For tasks, `project` is the id of their project. */
export class NamedTable<Item extends Named> {
  readonly table: Sql;
  /** What to select for `entries`, with all descriptions or only the short ones. */
  readonly #entryColumns: Record<'whole' | 'short', Sql>;
  readonly #fields: (keyof Item & string)[];
  readonly #columns: Sql[];
  readonly #find: string;

  /** `columns` maps each field to its column, in the order of the fields in a response. */
  constructor(table: string, columns: Record<keyof Item & string, string>) {
    this.table = new Sql(table);
    this.#fields = Object.keys(columns) as (keyof Item & string)[];
    this.#columns = this.#fields.map((field) => new Sql(columns[field]));
    const fields = this.#fields.map((field) => `${columns[field]} as "${field}"`).join(', ');
    const size = 'description' in columns ? 'octet_length(description)' : '0';
    const whole = `select ${table}.id, ${table}.version, ${size} as bytes, ${fields}`;
    const short = whole.replace(
      'description as',
      `case when ${size} <= ${SHORT_DESCRIPTION_BYTES} then description end as`,
    );
    this.#entryColumns = { whole: new Sql(whole), short: new Sql(short) };
    const scope = table === 'tasks' ? 'project_id = ? and' : '';
    this.#find = `select id, version, version_before_rename, ${fields} from ${table} where ${scope} name = ?`;
  }

  /** The SQL after `select …` for one page, ordered by the bytes of the names. */
  page({ limit, after = '' }: PageQuery<string>, project?: number): Sql {
    const scope = project === undefined ? EMPTY_SQL : sql`project_id = ${project} and`;
    return sql`from ${this.table} where ${scope} name > ${after} order by name limit ${limit}`;
  }

  async entries(db: Db, descriptions: 'whole' | 'short', from: Sql): Promise<Entry<Item>[]> {
    const rows = await db.query<Row & Entry<never>>(sql`${this.#entryColumns[descriptions]} ${from}`);
    return rows.map((row) => {
      const { id, version, bytes } = row;
      return { id, version, bytes, complete: row.description !== null, item: this.#toItem(row) };
    });
  }

  async find(db: Db, name: string, project?: number, lock?: Sql): Promise<Stored<Item> | undefined> {
    const find = new Sql(this.#find, project === undefined ? [name] : [project, name]);
    const [row] = await db.query<Row & Stored<never>>(lock ? sql`${find} ${lock}` : find);
    if (!row) return undefined;
    const versionBeforeRename = row.version_before_rename as number | null;
    return { id: row.id, version: row.version, versionBeforeRename, item: this.#toItem(row) };
  }

  insert(item: Item, version: number, project?: number): Sql {
    const columns = [...this.#columns, sql`version`];
    const values = [...this.#values(item), sql`${version}`];
    if (project !== undefined) {
      columns.push(sql`project_id`);
      values.push(sql`${project}`);
    }
    return sql`insert into ${this.table} (${commaSeparated(columns)}) values (${commaSeparated(values)})`;
  }

  update({ id, item, version, versionBeforeRename }: Stored<Item>): Sql {
    const fields = this.#values(item).map((value, index) => sql`${this.#columns[index]} = ${value}`);
    return sql`update ${this.table}
      set ${commaSeparated(fields)}, version = ${version}, version_before_rename = ${versionBeforeRename}
      where id = ${id}`;
  }

  delete(id: number): Sql {
    return sql`delete from ${this.table} where id = ${id}`;
  }

  #values(item: Item): Sql[] {
    return this.#fields.map((field) => sql`${item[field]}`);
  }

  #toItem(row: Row): Item {
    const item: Row = {};
    for (const field of this.#fields) item[field] = row[field];
    return item as Item;
  }
}

/** What differs between projects, tasks and users. */
export interface Entity<Item extends Named> {
  noun: string;
  rows: NamedTable<Item>;
  /** The values of the fields that a write leaves out. */
  defaults: Omit<Item, 'name'>;
  /** Gives the new version to everything else that shows the item. Runs before the item is changed or deleted. */
  touchDependents?(context: WriteContext, id: number, renamed: boolean, dialect: Dialect): void;
}

export const PROJECT: Entity<Project> = {
  noun: 'project',
  rows: new NamedTable<Project>('projects', { name: 'name', description: 'description' }),
  defaults: { description: '' },
};

export const TASK: Entity<Task> = {
  noun: 'task',
  rows: new NamedTable<Task>('tasks', { name: 'name', description: 'description', status: 'status', due: 'due' }),
  defaults: { description: '', status: 'todo', due: null },
  touchDependents({ trx, version }, id, renamed) {
    if (renamed) trx.atCommit(sql`update assignments set version = ${version} where task_id = ${id}`);
  },
};

export const USER: Entity<User> = {
  noun: 'user',
  rows: new NamedTable<User>('users', { name: 'name', fullName: 'full_name', email: 'email' }),
  defaults: { fullName: '', email: '' },
  touchDependents({ trx, version }, id, renamed, { forUpdate }) {
    const theirs = sql`id in (select project_id from assignments where user_id = ${id})`;
    trx.atCommit(sql`select id from projects where ${theirs} order by id ${forUpdate}`);
    trx.atCommit(sql`update projects set report_version = ${version} where ${theirs}`);
    if (renamed) trx.atCommit(sql`update assignments set version = ${version} where user_id = ${id}`);
  },
};
