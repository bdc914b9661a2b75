// Rebuilds a form after it was rejected.

import type { Named } from '../../model.ts';
import type { StoredAssignment } from '../../store/assignments.ts';
import { itemUrl } from '../../urls.ts';
import { type Form, fieldText } from './forms.ts';
import {
  addForm,
  deleteForm,
  editForm,
  hashField,
  labelledValues,
  type Noun,
  shownValue,
  unassignForm,
} from './item-forms.ts';

/** A rejected form, to be shown again. */
export interface FormRetry {
  /** If it has no `values`, it is filled with what was typed. */
  form: Form;
  /** The page that the form was on. */
  back: string;
  /** Shown instead of the error's own message. */
  advice?: string;
  /** The stored item's values with their labels, when someone else has changed it. */
  current?: [label: string, value: string][];
}

type Stored = { item: Named; version: number };

const changed = (noun: Noun) => `Someone changed this ${noun} after you opened it.`;

export function retryAdd(noun: Noun, collection: string, users?: string[]): FormRetry {
  return { form: addForm(noun, collection, users), back: collection };
}

export function retryEdit(noun: Noun, collection: string, name: string, typed: object | undefined): FormRetry {
  const form = { ...editForm(noun, collection, { name }), hidden: { _was: fieldText(typed, '_was') } };
  return { form: { ...form, values: typed ?? form.values }, back: form.action };
}

/** Merges the user's edits into the stored item. A field that both people changed is marked. */
export function retryAfterConflict(
  noun: Noun,
  collection: string,
  stored: Stored | undefined,
  typed: object | undefined,
): FormRetry {
  if (!stored) {
    const advice = `Someone renamed or deleted this ${noun}. What you typed is kept below, and can be added as new.`;
    return { ...retryAdd(noun, collection), advice };
  }
  const form = editForm(noun, collection, stored.item, stored.version);
  const originalHashes = fieldText(typed, '_was').split('.');
  const values: Record<string, unknown> = { ...stored.item };
  const fieldErrors = new Map<string, string>();
  for (const [at, field] of form.fields.entries()) {
    const [mine, theirs] = [hashField(typed, field), hashField(stored.item, field)];
    if (!typed || !Object.hasOwn(typed, field.name) || mine === originalHashes[at] || mine === theirs) continue;
    values[field.name] = fieldText(typed, field.name);
    if (theirs === originalHashes[at]) continue;
    const replaced = field.type === 'textarea' ? 'their text' : `“${shownValue(field, stored.item)}”`;
    fieldErrors.set(field.name, `They changed this too. Saving replaces ${replaced}`);
  }
  const advice = `${changed(noun)} The form has your changes, and theirs to the other fields. Check it and save again.`;
  return {
    form: { ...form, values, fieldErrors },
    back: form.action,
    advice,
    current: labelledValues(noun, stored.item),
  };
}

/** `stored` is given when someone else has changed the item. */
export function retryDelete(noun: Noun, collection: string, name: string, stored?: Stored): FormRetry {
  const form = deleteForm(noun, itemUrl(collection, name), stored?.version);
  if (!stored) return { form, back: collection };
  const advice = `${changed(noun)} Check it before you delete it.`;
  return { form, back: form.action, advice, current: labelledValues(noun, stored.item) };
}

export function retryUnassign(project: string, { item, version }: StoredAssignment, back: string): FormRetry {
  return {
    form: unassignForm(project, { ...item, version }, back),
    back,
    advice: 'This is not the assignment that your page showed. Check it before you unassign.',
    current: Object.entries({ Task: item.task, User: item.user }),
  };
}
