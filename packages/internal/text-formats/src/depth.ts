/** The deepest value that is ever read. Schemas and `JSON.stringify` recurse, and a deeper one could fill their stack. */
export const MAX_DEPTH = 1000;
