import { createHash } from 'node:crypto';
import type { Named } from '../model.ts';
import type { Engine } from './database.ts';
import type { Entry, NamedRows } from './named-rows.ts';
import { sql } from './sql.ts';

/** Where a page starts: behind this name and, in the order of dates, behind this date, or among those with none. */
export interface Cursor {
  after: string;
  afterDue?: string;
}

/** A page whose long descriptions are not read yet, so that it is small whatever it lists. */
export interface Slice<Item> {
  /** Where the next page starts, when there is one. */
  next: Cursor | undefined;
  count: number;
  /** The size of all its descriptions in UTF-8. */
  bytes: number;
  /** Changes with the items' own fields, and with `next`. */
  fingerprint(): string;
  all(): Promise<Item[]>;
  /** Holds no connection in between. A long item comes as it is by then, or not at all when it was deleted. */
  batches(): AsyncGenerator<Item[]>;
}

/** At most 2 MB of descriptions. */
const BATCH = 50;

/** `found` has one entry more than `limit` when another page follows. `read` turns some entries into items. */
export function sliceOf<Listed extends Named, Item>(
  found: Entry<Listed>[],
  limit: number,
  read: (entries: Entry<Listed>[]) => Promise<Item[]>,
  cursorAt: (last: Listed) => Cursor = ({ name }) => ({ after: name }),
): Slice<Item> {
  const entries = found.slice(0, limit);
  const last = entries.at(-1);
  const next = last && found.length > limit ? cursorAt(last.item) : undefined;
  return {
    next,
    count: entries.length,
    bytes: entries.reduce((sum, { bytes }) => sum + bytes, 0),
    fingerprint() {
      const listed = JSON.stringify([next, entries.map(({ id, version }) => [id, version])]);
      return createHash('sha256').update(listed).digest('base64url').slice(0, 27);
    },
    all: () => read(entries),
    async *batches() {
      for (let start = 0; start < entries.length; start += BATCH) {
        const batch = await read(entries.slice(start, start + BATCH));
        if (batch.length > 0) yield batch;
      }
    },
  };
}

/** Reads the entries again that lack their description. Those that have gone meanwhile are left out. */
export async function madeWhole<Item extends Named>(
  engine: Engine,
  rows: NamedRows<Item>,
  entries: Entry<Item>[],
): Promise<Entry<Item>[]> {
  const ids = entries.filter(({ whole }) => !whole).map(({ id }) => id);
  if (ids.length === 0) return entries;
  const read = await rows.entries(engine, 'whole', sql`from ${rows.table} where id ${engine.dialect.among(ids)}`);
  const byId = new Map(read.map((entry) => [entry.id, entry]));
  return entries.flatMap((entry) => (entry.whole ? entry : (byId.get(entry.id) ?? [])));
}
