/** Takes the place of node-internals' `private-fields.ts` in the project `fallbacks`. */
export const USE_PRIVATE_FIELDS = false;
