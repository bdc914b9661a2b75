// How the forms of a project, a task or a user come back when they are refused.
import { itemAt } from '../../addresses.ts';
import type { Named } from '../../model.ts';
import { type Form, textOf } from './forms.ts';
import { addForm, deleteForm, digestOf, editForm, labelledValues, type Noun, shownValue } from './item-forms.ts';

/** A refused form as it is shown again. */
export interface Retry {
  /** Where it has no `values`, it gets those that were typed. */
  form: Form;
  /** The page that the form was on. */
  back: string;
  /** Said in place of the error's own message. */
  advice?: string;
  /** The stored item's values with their labels, when someone else has changed it. */
  current?: [label: string, value: string][];
}

type Stored = { item: Named; version: number };

const changed = (noun: Noun) => `Someone changed this ${noun} after you opened it.`;

export function addAgain(noun: Noun, collection: string): Retry {
  return { form: addForm(noun, collection), back: collection };
}

export function editAgain(noun: Noun, collection: string, name: string, typed: object | undefined): Retry {
  const form = { ...editForm(noun, collection, { name }), hidden: { _was: textOf(typed, '_was') } };
  return { form: { ...form, values: typed ?? form.values }, back: form.action };
}

/** The stored item, with the fields that the reader touched laid over it. A field that both changed is marked. */
export function editAfterConflict(
  noun: Noun,
  collection: string,
  stored: Stored | undefined,
  typed: object | undefined,
): Retry {
  if (!stored) {
    const advice = `Someone renamed or deleted this ${noun}. What you typed is kept below, and can be added as new.`;
    return { ...addAgain(noun, collection), advice };
  }
  const form = editForm(noun, collection, stored.item, stored.version);
  const was = textOf(typed, '_was').split('.');
  const values: Record<string, unknown> = { ...stored.item };
  const faults = new Map<string, string>();
  for (const [at, field] of form.fields.entries()) {
    const [mine, theirs] = [digestOf(typed, field), digestOf(stored.item, field)];
    if (!typed || !Object.hasOwn(typed, field.name) || mine === was[at] || mine === theirs) continue;
    values[field.name] = textOf(typed, field.name);
    if (theirs === was[at]) continue;
    const replaced = field.type === 'textarea' ? 'their text' : `“${shownValue(field, stored.item)}”`;
    faults.set(field.name, `They changed this too. Saving replaces ${replaced}`);
  }
  const advice = `${changed(noun)} The form has your changes, and theirs to the other fields. Check it and save again.`;
  return { form: { ...form, values, faults }, back: form.action, advice, current: labelledValues(noun, stored.item) };
}

/** `stored` is given when someone else has changed the item. */
export function deleteAgain(noun: Noun, collection: string, name: string, stored?: Stored): Retry {
  const form = deleteForm(noun, itemAt(collection, name), stored?.version);
  if (!stored) return { form, back: collection };
  const advice = `${changed(noun)} Check it before you delete it.`;
  return { form, back: form.action, advice, current: labelledValues(noun, stored.item) };
}
