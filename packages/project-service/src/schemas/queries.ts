import { bool, int, type ValueSchema } from '@restwell/slash-agnostic-router';
import { z } from 'zod';
import type { StatusFilter } from '../model.ts';
import { date, name, optional, order, searchText, statusFilter } from './fields.ts';

export const DEFAULT_LIMIT = 100;
/** The value of `afterDue` for a task that has no due date. */
export const NO_DATE = 'none';

type Optional<Value> = z.ZodType<Value | undefined>;
type PaginationParams<Key> = { limit: ValueSchema<number>; after: Key };

export interface TaskFilters {
  status: StatusFilter | undefined;
  user: string | undefined;
  q: string | undefined;
  overdue: boolean | undefined;
  sort: 'name' | 'due' | undefined;
}

const filter = <Value>(schema: z.ZodType<Value>, description: string) => optional(schema).meta({ description });

const limit = int({ default: DEFAULT_LIMIT, min: 1, max: 1000 });
const byStatus = filter(statusFilter, 'Only the tasks with this status. `open` means not done');

export const byNameQuery: PaginationParams<Optional<string>> = {
  limit,
  after: name.optional().meta({ description: 'The page starts after this name' }),
};

export const byIdQuery: PaginationParams<ValueSchema<number | undefined>> = {
  limit,
  after: int({ optional: true, min: 0 }),
};

export const tasksQuery: typeof byNameQuery & {
  status: Optional<StatusFilter>;
  user: Optional<string>;
  q: Optional<string>;
  overdue: ValueSchema<boolean | undefined>;
  sort: Optional<'name' | 'due'>;
  afterDue: Optional<string>;
} = {
  status: byStatus,
  user: filter(name, 'Only the tasks that are assigned to the user of this name'),
  q: filter(searchText, 'Plain text in the name or the description, in any letter case'),
  overdue: bool({ optional: true }),
  sort: filter(order, 'With `due`: earliest first, and no date last'),
  ...byNameQuery,
  afterDue: filter(z.union([date, z.literal(NO_DATE)]), 'With `sort=due`, the date of the task that `after` names'),
};

export const userTasksQuery: typeof byNameQuery & { status: Optional<StatusFilter>; afterProject: Optional<string> } = {
  status: byStatus,
  ...byNameQuery,
  afterProject: filter(name, 'The project of the task that `after` names'),
};
