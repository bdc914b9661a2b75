export { type Reply, type ReplyHeaders, reply } from './answers/reply.ts';
export type { Mapping, When } from './declaring/mapping.ts';
export type { RouteInfo } from './declaring/route-info.ts';
export type { InputError } from './errors.ts';
export { type ListOptions, list } from './input/list.ts';
export { type BoolOptions, bool, decimal, int, type NumberOptions, type TextOptions, text } from './input/scalars.ts';
export type { ValueSchema } from './input/value-schema.ts';
export { type SlashAgnosticRouterOptions, slashAgnosticRouter } from './router.ts';
export type { Resource, RouteHandler, RouteRequest, SlashAgnosticRouter } from './types.ts';
