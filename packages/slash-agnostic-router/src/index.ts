export type { InputError } from './errors.ts';
export { type ListOptions, list } from './list.ts';
export type { Mapping, When } from './mapping.ts';
export { type Reply, type ReplyHeaders, reply } from './reply.ts';
export { type SlashAgnosticRouterOptions, slashAgnosticRouter } from './router.ts';
export { type BoolOptions, bool, decimal, int, type NumberOptions, type TextOptions, text } from './scalars.ts';
export type { Resource, RouteHandler, RouteInfo, RouteRequest, SlashAgnosticRouter } from './types.ts';
export type { ValueSchema } from './value-schema.ts';
