import { openApi, type Reply, type ResponseError, slashAgnosticRouter } from 'restwell';
import { created, Failure, id, router } from './gives.cjs';

export const document = openApi(router);
export const response: Reply<{ id: number }> = created;
export const Same: typeof ResponseError = Failure;

const api = slashAgnosticRouter();
api.get('/:id', { params: { id } }, (req) => req.input.params.id.toFixed());
// @ts-expect-error: the other copy's schema gives a number
api.put('/:id', { params: { id } }, (req) => req.input.params.id.trim());
