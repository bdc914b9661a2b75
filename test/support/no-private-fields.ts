/** Takes the place of `packages/internal/hosts/src/private-fields.ts` in the project `fallbacks`. */
export const USE_PRIVATE_FIELDS = false;
