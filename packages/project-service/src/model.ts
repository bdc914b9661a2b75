export const STATUSES = ['todo', 'doing', 'done'] as const;
export type Status = (typeof STATUSES)[number];

export const STATUS_LABELS: Record<Status, string> = { todo: 'To do', doing: 'Doing', done: 'Done' };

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

/** The number of a project's tasks with each status, and the number that are overdue. */
export type Counts = Record<Status | 'overdue', number>;

/** A task in the list of one user's tasks across all projects. */
export interface UserTask extends Omit<Task, 'description'> {
  /** The project's name. */
  project: string;
  version: number;
}
