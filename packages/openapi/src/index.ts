export type { OpenApiDocument } from './document.ts';
export { type OpenApiOptions, openApi } from './open-api.ts';
