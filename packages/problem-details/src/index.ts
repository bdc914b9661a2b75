export { notFound } from './not-found.ts';
export type { Problem } from './problem.ts';
export { type ProblemDetailsOptions, problemDetails } from './problem-details.ts';
