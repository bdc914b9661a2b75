export const BASE = '/restservice/v1';
export const PROJECTS_URL: string = `${BASE}/projects`;
export const USERS_URL: string = `${BASE}/users`;
export const OPENAPI_URL: string = `${BASE}/openapi.json`;
export const DOCS_URL: string = `${BASE}/docs`;
export const LOGIN_URL = '/login';

export const itemUrl = (collection: string, key: string | number): string => `${collection}/${encodeURIComponent(key)}`;

export const tasksUrl = (project: string): string => `${itemUrl(PROJECTS_URL, project)}/tasks`;
export const assignmentsUrl = (project: string): string => `${itemUrl(PROJECTS_URL, project)}/assignments`;
export const logoUrl = (project: string): string => `${itemUrl(PROJECTS_URL, project)}/logo`;
export const userTasksUrl = (user: string): string => `${itemUrl(USERS_URL, user)}/tasks`;

export type QueryParams = Readonly<Record<string, string | number | boolean | undefined>>;

/** Adds a query string to a URL. Values that are `undefined` or `false` are left out. */
export function withQuery(url: string, query: QueryParams): string {
  const pairs = new URLSearchParams();
  for (const [key, value] of Object.entries(query)) {
    if (value !== undefined && value !== false) pairs.set(key, String(value));
  }
  return pairs.size > 0 ? `${url}?${pairs}` : url;
}

/** Returns `given` only if it is one of the service's own URLs, so that a redirect cannot lead to another site. */
export function safeRedirectUrl(given: unknown): string | undefined {
  const isOwn = typeof given === 'string' && given.startsWith(`${BASE}/`) && /^[!-~]{1,12000}$/.test(given);
  return isOwn ? given : undefined;
}
