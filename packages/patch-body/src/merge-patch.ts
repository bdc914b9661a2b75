import { isPlainObject, setOwnProperty } from '@restwell/internal/values';
import type { PlainObject } from './values.ts';

/** Applies a JSON Merge Patch (RFC 7396) that has passed `validatePatch`. It changes the target, and never the patch. */
export function applyMergePatch(target: unknown, patch: unknown, keepNulls: boolean): unknown {
  if (!isPlainObject(patch)) return patch;
  const result: PlainObject = isPlainObject(target) ? target : {};
  let equalsPatch = result !== target;
  for (const [key, value] of Object.entries(patch)) {
    if (value === null && !keepNulls) delete result[key];
    else {
      const current = Object.hasOwn(result, key) ? result[key] : undefined;
      setOwnProperty(result, key, applyMergePatch(current, value, keepNulls));
    }
    equalsPatch &&= result[key] === value;
  }
  // Sharing the patch's own object halves the memory that a large patch takes.
  return equalsPatch ? patch : result;
}
