// All the SQL. Each function is asynchronous, so that another database can take SQLite's place.
import { createHash, randomBytes } from 'node:crypto';
import { DatabaseSync } from '@photostructure/sqlite';

export type User = { id: number; name: string };
export type Project = { id: number; ownerId: number; name: string };
export type TaskFields = { title: string; status: 'todo' | 'done' };
export type Task = TaskFields & { id: number; projectId: number; version: number };
export type Page = { after: number; limit: number };
export type Store = ReturnType<typeof openStore>;

// AUTOINCREMENT never gives an id twice, so an old ETag cannot match a new task.
const SCHEMA = `
  CREATE TABLE IF NOT EXISTS users (
    id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL UNIQUE, tokenHash TEXT NOT NULL UNIQUE);
  CREATE TABLE IF NOT EXISTS projects (
    id INTEGER PRIMARY KEY AUTOINCREMENT, ownerId INTEGER NOT NULL REFERENCES users, name TEXT NOT NULL);
  CREATE TABLE IF NOT EXISTS tasks (
    id INTEGER PRIMARY KEY AUTOINCREMENT, projectId INTEGER NOT NULL REFERENCES projects,
    title TEXT NOT NULL, status TEXT NOT NULL, version INTEGER NOT NULL DEFAULT 1);
  CREATE INDEX IF NOT EXISTS projectsByOwner ON projects (ownerId);
  CREATE INDEX IF NOT EXISTS tasksByProject ON tasks (projectId);`;

const hash = (token: string) => createHash('sha256').update(token).digest('hex');

export function openStore(file: string) {
  const db = new DatabaseSync(file);
  db.exec(SCHEMA);
  const all = async <Row>(sql: string, ...values: (string | number)[]) => db.prepare(sql).all(...values) as Row[];
  const one = async <Row>(sql: string, ...values: (string | number)[]) => (await all<Row>(sql, ...values)).at(0);
  const insert = async <Row>(sql: string, ...values: (string | number)[]) => (await one<Row>(sql, ...values)) as Row;

  return {
    /** Resolves to the new user's token, or to undefined if the name is taken. Only a hash of the token is stored. */
    async addUser(name: string) {
      const token = randomBytes(32).toString('base64url');
      const sql = 'INSERT INTO users (name, tokenHash) VALUES (?, ?) ON CONFLICT DO NOTHING RETURNING id';
      return (await one<User>(sql, name, hash(token))) && token;
    },
    findUser: (token: string) => one<User>('SELECT id, name FROM users WHERE tokenHash = ?', hash(token)),

    listProjects: (owner: User, { after, limit }: Page) =>
      all<Project>('SELECT * FROM projects WHERE ownerId = ? AND id > ? ORDER BY id LIMIT ?', owner.id, after, limit),
    findProject: (id: number) => one<Project>('SELECT * FROM projects WHERE id = ?', id),
    addProject: (owner: User, name: string) =>
      insert<Project>('INSERT INTO projects (ownerId, name) VALUES (?, ?) RETURNING *', owner.id, name),

    listTasks: (project: Project, { after, limit }: Page) =>
      all<Task>('SELECT * FROM tasks WHERE projectId = ? AND id > ? ORDER BY id LIMIT ?', project.id, after, limit),
    findTask: (project: Project, id: number) =>
      one<Task>('SELECT * FROM tasks WHERE projectId = ? AND id = ?', project.id, id),
    addTask: ({ id }: Project, { title, status }: TaskFields) =>
      insert<Task>('INSERT INTO tasks (projectId, title, status) VALUES (?, ?, ?) RETURNING *', id, title, status),

    // These two find no row if someone else has changed the task since it was loaded.
    updateTask({ id, version }: Task, { title, status }: TaskFields) {
      const sql = 'UPDATE tasks SET title = ?, status = ?, version = version + 1 WHERE id = ? AND version = ?';
      return one<Task>(`${sql} RETURNING *`, title, status, id, version);
    },
    deleteTask: ({ id, version }: Task) =>
      one<Task>('DELETE FROM tasks WHERE id = ? AND version = ? RETURNING *', id, version),
  };
}
