export type { Problem } from './problem.ts';
export { notFound, type ProblemDetailsOptions, problemDetails } from './problem-details.ts';
