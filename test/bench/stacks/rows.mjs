// The data and the schemas of the validated workloads.
import { z } from 'zod';

export const STATUSES = ['open', 'doing', 'done'];

/** A row as it is sent. */
export const sentRow = (id) => ({
  id,
  name: `Task number ${id} of the plan`,
  status: STATUSES[id % 3],
  due: id % 4 === 0 ? null : '2027-01-05',
  priority: id % 5,
  archived: id % 7 === 0,
});

const stored = (row) => ({ ...row, version: 3, ownerToken: 'f3a9c1d27be04856' });
const projects = new Map([['plan', { rows: Array.from({ length: 200 }, (_, id) => stored(sentRow(id))) }]]);

export const findProject = (name) => projects.get(name);
export const findRow = (project, id) => project.rows[id];
export const listRows = (project, { offset, limit }) => project.rows.slice(offset, offset + limit);
export const saveRows = (_project, rows) => rows.map(stored);

export const Row = z.object({
  id: z.int(),
  name: z.string().min(1).max(200),
  status: z.enum(STATUSES),
  due: z.string().nullable(),
  priority: z.int().min(0).max(9),
  archived: z.boolean(),
});
export const Rows = z.array(Row);
export const Id = z.coerce.number().int();
export const Page = z.object({
  offset: z.coerce.number().int().min(0).default(0),
  limit: z.coerce.number().int().min(1).max(100).default(20),
});
