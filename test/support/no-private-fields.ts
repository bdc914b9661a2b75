/** Takes the place of `packages/internal/src/hosts/private-fields.ts` in the project `fallbacks`. */
export const USE_PRIVATE_FIELDS = false;
