import { int, ResponseError, reply, slashAgnosticRouter } from 'restwell';

export const router = slashAgnosticRouter();
export const id = int();
export const created = reply(201, { id: 1 });
export const Failure = ResponseError;
