/**
 * Whether a private field may be used where it is as expected. One pass of the tests swaps this module for one that
 * says no, so that each fallback is known to give the same answers before a host needs it.
 */
export const USE_PRIVATE_FIELDS: boolean = true;
