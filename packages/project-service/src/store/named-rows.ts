import type { Named } from '../model.ts';
import type { Db } from './database.ts';
import { commaSeparated, NOTHING, Sql, sql } from './sql.ts';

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

/** An item in a list. When it is not `whole`, its description was too long to be read with the others. */
export interface Entry<Item> {
  id: number;
  version: number;
  /** The size of its description in UTF-8. */
  bytes: number;
  whole: boolean;
  item: Item;
}

type Row = Record<string, unknown>;

/** The longest description that is still short, in bytes. */
export const SHORT = 500;

/** The statements on a table of named items. A `project` is the id of the one whose tasks are meant. */
export class NamedRows<Item extends Named> {
  readonly table: Sql;
  /** What to select for `entries`, with all descriptions or only the short ones. */
  readonly #entryColumns: Record<'whole' | 'short', Sql>;
  readonly #fields: (keyof Item & string)[];
  readonly #columns: Sql[];
  readonly #find: string;

  /** `columns` has the column of each field, in the order that the fields are shown. */
  constructor(table: string, columns: Record<keyof Item & string, string>) {
    this.table = new Sql(table);
    this.#fields = Object.keys(columns) as (keyof Item & string)[];
    this.#columns = this.#fields.map((field) => new Sql(columns[field]));
    const fields = this.#fields.map((field) => `${columns[field]} as "${field}"`).join(', ');
    const size = 'description' in columns ? 'octet_length(description)' : '0';
    const whole = `select ${table}.id, ${table}.version, ${size} as bytes, ${fields}`;
    const short = whole.replace('description as', `case when ${size} <= ${SHORT} then description end as`);
    this.#entryColumns = { whole: new Sql(whole), short: new Sql(short) };
    const scope = table === 'tasks' ? 'project_id = ? and' : '';
    this.#find = `select id, version, version_before_rename, ${fields} from ${table} where ${scope} name = ?`;
  }

  /** What follows `select …` for a page in the byte order of the names. */
  page({ limit, after = '' }: Page<string>, project?: number): Sql {
    const scope = project === undefined ? NOTHING : sql`project_id = ${project} and`;
    return sql`from ${this.table} where ${scope} name > ${after} order by name limit ${limit}`;
  }

  async entries(db: Db, descriptions: 'whole' | 'short', from: Sql): Promise<Entry<Item>[]> {
    const rows = await db.query<Row & Entry<never>>(sql`${this.#entryColumns[descriptions]} ${from}`);
    return rows.map((row) => {
      const { id, version, bytes } = row;
      return { id, version, bytes, whole: row.description !== null, item: this.#itemOf(row) };
    });
  }

  async find(db: Db, name: string, project?: number, lock?: Sql): Promise<Stored<Item> | undefined> {
    const find = new Sql(this.#find, project === undefined ? [name] : [project, name]);
    const [row] = await db.query<Row & Stored<never>>(lock ? sql`${find} ${lock}` : find);
    if (!row) return undefined;
    const versionBeforeRename = row.version_before_rename as number | null;
    return { id: row.id, version: row.version, versionBeforeRename, item: this.#itemOf(row) };
  }

  insert(item: Item, version: number, project?: number): Sql {
    const columns = [...this.#columns, sql`version`];
    const values = [...this.#valuesOf(item), sql`${version}`];
    if (project !== undefined) {
      columns.push(sql`project_id`);
      values.push(sql`${project}`);
    }
    return sql`insert into ${this.table} (${commaSeparated(columns)}) values (${commaSeparated(values)})`;
  }

  update({ id, item, version, versionBeforeRename }: Stored<Item>): Sql {
    const fields = this.#valuesOf(item).map((value, index) => sql`${this.#columns[index]} = ${value}`);
    return sql`update ${this.table}
      set ${commaSeparated(fields)}, version = ${version}, version_before_rename = ${versionBeforeRename}
      where id = ${id}`;
  }

  delete(id: number): Sql {
    return sql`delete from ${this.table} where id = ${id}`;
  }

  #valuesOf(item: Item): Sql[] {
    return this.#fields.map((field) => sql`${item[field]}`);
  }

  #itemOf(row: Row): Item {
    const item: Row = {};
    for (const field of this.#fields) item[field] = row[field];
    return item as Item;
  }
}
