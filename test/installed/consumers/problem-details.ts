import { notFound, problemDetails } from '@restwell/problem-details';
import express from 'express';

export const server = express()
  .use(notFound())
  .use(problemDetails({ onError: (error, req) => console.error(req.path, error) }));

// @ts-expect-error: an option of the wrong type
export const mustNotCompile = () => problemDetails({ onError: 'log' });
