import { documentOf, type Fields, isFields } from './values.ts';

/** Applies an RFC 7396 patch that has passed `checkSent`. It changes the target, and never the patch. */
export function applyMergePatch(target: unknown, patch: unknown): unknown {
  if (!isFields(patch)) return Array.isArray(patch) ? documentOf(patch) : patch;
  const result: Fields = isFields(target) ? target : {};
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) delete result[key];
    else result[key] = applyMergePatch(Object.hasOwn(result, key) ? result[key] : undefined, value);
  }
  return result;
}
