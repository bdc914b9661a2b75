// Names with brackets, such as `files[]` and `lines[0][sku]`, in the query and in forms.

import { nestedObject } from '@restwell/internal/request-body/form';
import type { TypeHint } from '@restwell/internal/schemas/type-hint';
import { setOwnProperty } from '@restwell/internal/values';
import { invalidInput } from './errors.ts';
import type { Values } from './input.ts';

type Entry = readonly [name: string, value: string | Blob];

/** The default `depth` of the form parsers. */
export const MAX_BRACKET_DEPTH = 32;

/** The part of a name before its brackets, if the schema declares a list or an object there. */
function getDeclaredRoot(name: string, hint: TypeHint): string | undefined {
  const open = name.indexOf('[');
  if (open < 1 || !name.endsWith(']') || hint.fieldNames.has(name)) return undefined;
  const root = name.slice(0, open);
  return hint.field(root).has('array') || hint.field(root).has('object') ? root : undefined;
}

/**
 * Gathers the fields with brackets that belong to a declared list or object, where the form's parser has left them flat.
 * `sent` has the form's fields in their original spelling, if the parser has recorded them.
 */
export function nestDeclaredFields(form: Values, hint: TypeHint, sent: readonly Entry[] = []): Values {
  const names = Object.keys(form);
  if (!names.some(hasBrackets) && !sent.some(([name]) => hasBrackets(name))) return form;
  const unnumbered = [...names, ...sent.map(([name]) => name)].filter((name) => name.includes('[]['));
  rejectUnnumberedRows(
    unnumbered.filter((name) => getDeclaredRoot(name, hint)),
    'body',
  );
  const roots = new Set(names.map((name) => getDeclaredRoot(name, hint)));
  roots.delete(undefined);
  if (roots.size === 0) return form;

  const result: Values = {};
  const entries: Entry[] = [];
  for (const name of names) {
    const values = [form[name]].flat();
    const isPart = roots.has(getDeclaredRoot(name, hint) ?? name) && values.every(isFormValue);
    if (isPart) for (const value of values) entries.push([name, value]);
    else setOwnProperty<unknown>(result, name, form[name]);
  }
  for (const [name, value] of Object.entries(nestedObject(entries, MAX_BRACKET_DEPTH))) {
    setOwnProperty<unknown>(result, name, value);
  }
  return result;
}

const hasBrackets = (name: string): boolean => name.endsWith(']');
const isFormValue = (value: unknown): value is Entry[1] => typeof value === 'string' || value instanceof Blob;

/** `lines[][sku]=A&lines[][qty]=3` is one row to Rails and two to PHP, so either reading could be wrong. */
export function rejectUnnumberedRows(names: readonly string[], place: 'query' | 'body'): void {
  const firstNames = new Map<string, string>();
  for (const name of names) {
    const end = name.indexOf('[][');
    if (end === -1) continue;
    const list = name.slice(0, end);
    if ((firstNames.get(list) ?? name) !== name) {
      const message = 'Its rows must be numbered, as in [0][name], so that each field belongs to one of them';
      throw invalidInput([{ in: place, name: list.slice(0, 100), issues: [{ message }] }]);
    }
    firstNames.set(list, name);
  }
}
