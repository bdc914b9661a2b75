export const STATUSES = ['todo', 'doing', 'done'] as const;
export type Status = (typeof STATUSES)[number];

export const STATUS_LABELS: Record<Status, string> = { todo: 'To do', doing: 'Doing', done: 'Done' };

/** What a list of tasks can be filtered by. `open` means not done. */
export type StatusFilter = Status | 'open';
export const OPEN_STATUSES: Status[] = ['todo', 'doing'];
export const STATUS_FILTER_LABELS: Record<StatusFilter, string> = { open: 'Open', ...STATUS_LABELS };

export interface Named {
  name: string;
}

export interface Project extends Named {
  description: string;
}

export interface Task extends Named {
  description: string;
  status: Status;
  /** `YYYY-MM-DD` */
  due: string | null;
}

export interface User extends Named {
  fullName: string;
  email: string;
}

export interface Assignment {
  id: number;
  /** The task's name. */
  task: string;
  /** The user's name. */
  user: string;
}

export interface Logo {
  type: string;
  bytes: Uint8Array;
}

/** `today` is a `YYYY-MM-DD`. */
export function isOverdue({ status, due }: Pick<Task, 'status' | 'due'>, today: string): boolean {
  return status !== 'done' && due !== null && due < today;
}

/** The number of a project's tasks with each status, and the number that are overdue. */
export type Counts = Record<Status | 'overdue', number>;

/** A task in the list of one user's tasks across all projects. */
export interface UserTask extends Omit<Task, 'description'> {
  /** The project's name. */
  project: string;
  version: number;
}
