import { createHash } from 'node:crypto';
import { entityTag } from '@restwell/deep-etag';
import { type Named, STATUS_LABELS } from '../../model.ts';
import type { VersionedAssignment } from '../../store/assignments.ts';
import { assignmentsUrl, itemUrl, logoUrl } from '../../urls.ts';
import { type Field, type Form, fieldText } from './forms.ts';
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

const formEtag = (version: number | undefined) => (version === undefined ? undefined : entityTag({ version }));

/** A field's value as its form shows it. */
export function shownValue({ name, options }: Field, item: object): string {
  const value = fieldText(item, name);
  return options?.find(([key]) => key === value)?.[1] ?? value;
}

/** An item's values, each with its label. */
export function labelledValues(noun: Noun, item: Named): [label: string, value: string][] {
  return FIELDS[noun].map((field) => [field.label, shownValue(field, item)]);
}

/** A short hash of a field's text. Line breaks are normalised, because a browser sends them as CRLF. */
export function hashField(values: object | undefined, { name }: Field): string {
  return createHash('sha256').update(fieldText(values, name).replaceAll('\r\n', '\n')).digest('base64url').slice(0, 16);
}

/** A new task can be assigned at once, and `users` are the names to suggest for that. */
export function addForm(noun: Noun, collection: string, users: string[] = []): Form {
  const assignee: Field = { name: 'assignee', label: 'Assignee', suggestions: users };
  const fields = noun === 'task' ? [...FIELDS.task, assignee] : FIELDS[noun];
  return { title: `New ${noun}`, action: collection, fields, submit: `Add ${noun}` };
}

/** `_was` holds a hash of each field's original value, which shows after a conflict which fields the user edited. */
export function editForm(noun: Noun, collection: string, item: Named, version?: number): Form {
  const fields = FIELDS[noun];
  return {
    title: `Edit ${noun}`,
    action: itemUrl(collection, item.name),
    method: 'PUT',
    etag: formEtag(version),
    hidden: { _was: fields.map((field) => hashField(item, field)).join('.') },
    fields,
    values: item,
    submit: 'Save',
  };
}

export function deleteForm(noun: string, action: string, version?: number): Form {
  const title = `Delete ${noun}`;
  return { title, action, method: 'DELETE', etag: formEtag(version), fields: [], submit: title };
}

export function assignForm(project: string, tasks: string[] = [], users: string[] = []): Form {
  const fields = [
    { name: 'task', label: 'Task', required: true, suggestions: tasks },
    { name: 'user', label: 'User', required: true, suggestions: users },
  ];
  return { title: 'New assignment', action: assignmentsUrl(project), fields, submit: 'Assign' };
}

/** The form carries the ETag, because after a backup is restored the same id can belong to another assignment. */
export function unassignForm(project: string, { id, task, user, version }: VersionedAssignment, back?: string): Form {
  const removal = deleteForm('assignment', itemUrl(assignmentsUrl(project), id), version);
  return { ...removal, title: `Unassign ${user} from ${task}`, hidden: { _back: back }, submit: 'Unassign' };
}

export function logoForm(project: string, version?: number): Form {
  const label = 'PNG or JPEG, up to 1 MB';
  const file: Field = { name: 'logo', label, type: 'file', required: true, attributes: html`accept=".png,.jpg,.jpeg"` };
  const submit = 'Upload logo';
  return { title: 'Logo', action: logoUrl(project), method: 'PUT', etag: formEtag(version), fields: [file], submit };
}
