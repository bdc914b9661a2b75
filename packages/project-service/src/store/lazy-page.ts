import { createHash } from 'node:crypto';
import type { Named } from '../model.ts';
import { type Engine, sql } from './database.ts';
import type { Entry, NamedTable } from './tables.ts';

/** A page starts after this name and, when sorted by due date, after this date. No date means the tasks without one. */
export interface Cursor {
  after: string;
  afterDue?: string;
}

/** A page whose long descriptions have not been read yet, so that it takes little memory whatever it lists. */
export interface LazyPage<Item> {
  /** Where the next page starts, when there is one. */
  next: Cursor | undefined;
  /** The size of all its descriptions in UTF-8. */
  bytes: number;
  /** A hash that changes whenever an item or `next` does. */
  fingerprint(): string;
  all(): Promise<Item[]>;
  /** Holds no connection between batches. A long item is read as it is by then, and skipped if it has been deleted. */
  batches(): AsyncGenerator<Item[]>;
}

/** At most 2 MB of descriptions. */
const BATCH_SIZE = 50;

/** `found` has one entry more than `limit` if another page follows. `read` turns entries into items. */
export function toLazyPage<Listed extends Named, Item>(
  found: Entry<Listed>[],
  limit: number,
  read: (entries: Entry<Listed>[]) => Promise<Item[]>,
  cursorAfter: (last: Listed) => Cursor = ({ name }) => ({ after: name }),
): LazyPage<Item> {
  const entries = found.slice(0, limit);
  const last = entries.at(-1);
  const next = last && found.length > limit ? cursorAfter(last.item) : undefined;
  return {
    next,
    bytes: entries.reduce((sum, { bytes }) => sum + bytes, 0),
    fingerprint() {
      const listed = JSON.stringify([next, entries.map(({ id, version }) => [id, version])]);
      return createHash('sha256').update(listed).digest('base64url').slice(0, 27);
    },
    all: () => read(entries),
    async *batches() {
      for (let start = 0; start < entries.length; start += BATCH_SIZE) {
        const batch = await read(entries.slice(start, start + BATCH_SIZE));
        if (batch.length > 0) yield batch;
      }
    },
  };
}

/** Reads again the entries that lack their description. Those that were deleted meanwhile are left out. */
export async function loadDescriptions<Item extends Named>(
  engine: Engine,
  rows: NamedTable<Item>,
  entries: Entry<Item>[],
): Promise<Entry<Item>[]> {
  const ids = entries.filter(({ complete }) => !complete).map(({ id }) => id);
  if (ids.length === 0) return entries;
  const read = await rows.entries(engine, 'whole', sql`from ${rows.table} where id ${engine.dialect.anyOf(ids)}`);
  const byId = new Map(read.map((entry) => [entry.id, entry]));
  return entries.flatMap((entry) => (entry.complete ? entry : (byId.get(entry.id) ?? [])));
}
