import type { Dialect } from '../database.ts';

const COPY_FROM_TASK = `update assignments set (task_name, task_status, task_due_order) =
  (select name, status, due_order from tasks where tasks.id = task_id)`;

const COPY_FROM_NEW_TASK = `update assignments
  set task_name = new.name, task_status = new.status, task_due_order = new.due_order where task_id = new.id`;

const TASK_MOVED = 'old.name <> new.name or old.status <> new.status or old.due_order <> new.due_order';

const SQLITE = [
  `create trigger assignment_added after insert on assignments begin ${COPY_FROM_TASK} where id = new.id; end`,
  `create trigger task_moved after update on tasks when ${TASK_MOVED} begin ${COPY_FROM_NEW_TASK}; end`,
];

const POSTGRES = [
  `create function assignment_added() returns trigger language plpgsql as $$ begin
    select name, status, due_order into new.task_name, new.task_status, new.task_due_order
      from tasks where id = new.task_id;
    return new;
  end $$`,
  'create trigger assignment_added before insert on assignments for each row execute function assignment_added()',
  `create function task_moved() returns trigger language plpgsql as $$ begin ${COPY_FROM_NEW_TASK}; return null; end $$`,
  `create trigger task_moved after update on tasks for each row when (${TASK_MOVED}) execute function task_moved()`,

  // A row would stay locked until the commit. A sequence does not, but moving it up to the floor takes two steps, so
  // they run under a lock. The error frees that lock at once, and cannot undo the sequence.
  'create sequence versions',
  "select setval('versions', clock + 1) from restwell",
  `create function take_version(floor bigint) returns bigint language plpgsql as $$
  declare version bigint;
  begin
    perform pg_advisory_xact_lock('pg_class'::regclass::oid::int, 'versions'::regclass::oid::int);
    version := setval('versions', greatest(nextval('versions'), floor));
    raise sqlstate 'RW000';
  exception when sqlstate 'RW000' then
    return version;
  end $$`,
];

/**
 * An index for each way to list tasks, and versions that PostgreSQL gives without a queue. An index cannot span two
 * tables, so to list a user's tasks in order, triggers keep a copy of what orders a task in each of its assignments.
 */
export function format2(database: Dialect['name']): string[] {
  const [text, kept, own] =
    database === 'sqlite' ? ['text', 'virtual', SQLITE] : ['text collate "C"', 'stored', POSTGRES];
  return [
    `alter table tasks add column due_order ${text} generated always as (coalesce(due, 'none')) ${kept}`,
    'create index tasks_by_status on tasks (project_id, status, name)',
    'create index tasks_by_due on tasks (project_id, due_order, name)',
    'create index tasks_by_status_and_due on tasks (project_id, status, due_order, name)',
    ...['name', 'status', 'due_order'].map((column) => `alter table assignments add column task_${column} ${text}`),
    COPY_FROM_TASK,
    'drop index assignments_of_user',
    // With `task_id` in them, a page reads no row of `assignments` itself.
    'create index assigned_by_name on assignments (user_id, project_id, task_name, task_id)',
    'create index assigned_by_status on assignments (user_id, project_id, task_status, task_name, task_id)',
    'create index assigned_by_due on assignments (user_id, project_id, task_due_order, task_name, task_id)',
    `create index assigned_by_status_and_due on assignments
      (user_id, project_id, task_status, task_due_order, task_name, task_id)`,
    ...own,
  ];
}
