import { createHash } from 'node:crypto';
import { entityTag } from '@restwell/deep-etag';
import { assignmentsAt, itemAt, logoAt } from '../../addresses.ts';
import { type Assignment, type Named, STATUS_LABELS } from '../../model.ts';
import { type Field, type Form, textOf } from './forms.ts';
import { html } from './html.ts';

const name: Field = { name: 'name', label: 'Name', required: true, attributes: html`autocomplete="off"` };
const description: Field = { name: 'description', label: 'Description', type: 'textarea' };

const FIELDS = {
  project: [name, description] as Field[],
  task: [
    name,
    description,
    { name: 'status', label: 'Status', options: Object.entries(STATUS_LABELS) },
    { name: 'due', label: 'Due', type: 'date' },
  ] as Field[],
  user: [
    name,
    { name: 'fullName', label: 'Full name' },
    { name: 'email', label: 'Email', attributes: html`inputmode="email"` },
  ] as Field[],
};

export type Noun = 'project' | 'task' | 'user';

const tagOf = (version: number | undefined) => (version === undefined ? undefined : entityTag({ version }));

/** A field's value as its form shows it. */
export function shownValue({ name, options }: Field, item: object): string {
  const value = textOf(item, name);
  return options?.find(([key]) => key === value)?.[1] ?? value;
}

/** An item's values, each with its label. */
export function labelledValues(noun: Noun, item: Named): [label: string, value: string][] {
  return FIELDS[noun].map((field) => [field.label, shownValue(field, item)]);
}

/** A short stand-in for a field's text. A browser sends each line break as CRLF. */
export function digestOf(values: object | undefined, { name }: Field): string {
  return createHash('sha256').update(textOf(values, name).replaceAll('\r\n', '\n')).digest('base64url').slice(0, 16);
}

export function addForm(noun: Noun, collection: string): Form {
  return { title: `New ${noun}`, action: collection, fields: FIELDS[noun], submit: `Add ${noun}` };
}

/** `_was` notes what each field held at first, so that after a conflict it is known which of them were touched. */
export function editForm(noun: Noun, collection: string, item: Named, version?: number): Form {
  const fields = FIELDS[noun];
  return {
    title: `Edit ${noun}`,
    action: itemAt(collection, item.name),
    method: 'PUT',
    tag: tagOf(version),
    hidden: { _was: fields.map((field) => digestOf(item, field)).join('.') },
    fields,
    values: item,
    submit: 'Save',
  };
}

export function deleteForm(noun: string, action: string, version?: number): Form {
  const title = `Delete ${noun}`;
  return { title, action, method: 'DELETE', tag: tagOf(version), fields: [], submit: title };
}

export function assignForm(project: string, tasks: string[] = [], users: string[] = []): Form {
  const fields = [
    { name: 'task', label: 'Task', required: true, suggestions: tasks },
    { name: 'user', label: 'User', required: true, suggestions: users },
  ];
  return { title: 'New assignment', action: assignmentsAt(project), fields, submit: 'Assign' };
}

/** An id is never given again, and always means the same task and user, so the form needs no tag. */
export function unassignForm(project: string, { id, task, user }: Assignment, back?: string): Form {
  const removal = deleteForm('assignment', itemAt(assignmentsAt(project), id));
  return { ...removal, title: `Unassign ${user} from ${task}`, hidden: { _back: back }, submit: 'Unassign' };
}

export function logoForm(project: string, version?: number): Form {
  const label = 'PNG or JPEG, up to 1 MB';
  const file: Field = { name: 'logo', label, type: 'file', required: true, attributes: html`accept=".png,.jpg,.jpeg"` };
  const submit = 'Upload logo';
  return { title: 'Logo', action: logoAt(project), method: 'PUT', tag: tagOf(version), fields: [file], submit };
}
