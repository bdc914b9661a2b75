export const BASE = '/restservice/v1';
export const PROJECTS: string = `${BASE}/projects`;
export const USERS: string = `${BASE}/users`;
export const LOGIN = '/login';

export const itemAt = (collection: string, key: string | number): string => `${collection}/${encodeURIComponent(key)}`;

export const tasksAt = (project: string): string => `${itemAt(PROJECTS, project)}/tasks`;
export const assignmentsAt = (project: string): string => `${itemAt(PROJECTS, project)}/assignments`;
export const logoAt = (project: string): string => `${itemAt(PROJECTS, project)}/logo`;
