export const BASE = '/restservice/v1';
export const PROJECTS: string = `${BASE}/projects`;
export const USERS: string = `${BASE}/users`;
export const DOCUMENT: string = `${BASE}/openapi.json`;
export const DOCS: string = `${BASE}/docs`;
export const LOGIN = '/login';

export const itemAt = (collection: string, key: string | number): string => `${collection}/${encodeURIComponent(key)}`;

export const tasksAt = (project: string): string => `${itemAt(PROJECTS, project)}/tasks`;
export const assignmentsAt = (project: string): string => `${itemAt(PROJECTS, project)}/assignments`;
export const logoAt = (project: string): string => `${itemAt(PROJECTS, project)}/logo`;
export const tasksOfUserAt = (user: string): string => `${itemAt(USERS, user)}/tasks`;

export type Query = Readonly<Record<string, string | number | boolean | undefined>>;

/** Values that are `undefined` or `false` are left out. */
export function withQuery(address: string, query: Query): string {
  const pairs = new URLSearchParams();
  for (const [key, value] of Object.entries(query)) {
    if (value !== undefined && value !== false) pairs.set(key, String(value));
  }
  return pairs.size > 0 ? `${address}?${pairs}` : address;
}

/** Only one of the service's own addresses passes, so that a link or a form cannot lead a browser elsewhere. */
export function ownAddress(given: unknown): string | undefined {
  const isOwn = typeof given === 'string' && given.startsWith(`${BASE}/`) && /^[!-~]{1,12000}$/.test(given);
  return isOwn ? given : undefined;
}
