/**
 * Whether a private field that has a fallback may be used. The Vitest project `fallbacks` replaces this module with one
 * that says false, so that each fallback is tested before a host needs it. docs/hosts.md lists the fields.
 */
export const USE_PRIVATE_FIELDS: boolean = true;
