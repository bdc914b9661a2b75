import { entityTag } from '@restwell/deep-etag';
import { assignmentsAt, itemAt, logoAt } from '../addresses.ts';
import { type Named, STATUS_LABELS } from '../model.ts';
import { type Field, type Form, textOf } from './forms.ts';
import { html } from './html.ts';

const name: Field = { name: 'name', label: 'Name', required: true, attributes: html`autocomplete="off"` };
const description: Field = { name: 'description', label: 'Description', type: 'textarea' };

const FIELDS = {
  project: [name, description] as Field[],
  task: [
    name,
    description,
    { name: 'status', label: 'Status', options: STATUS_LABELS },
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

/** An item's values as its form shows them, each with its label. */
export function labelledValues(noun: Noun, item: Named): [label: string, value: string][] {
  return FIELDS[noun].map(({ name, label, options }) => [label, options?.[textOf(item, name)] ?? textOf(item, name)]);
}

export function addForm(noun: Noun, collection: string): Form {
  return { title: `New ${noun}`, action: collection, fields: FIELDS[noun], submit: `Add ${noun}` };
}

export function editForm(noun: Noun, collection: string, item: Named, version?: number): Form {
  const action = itemAt(collection, item.name);
  const fields = FIELDS[noun];
  return { title: `Edit ${noun}`, action, method: 'PUT', tag: tagOf(version), fields, values: item, submit: 'Save' };
}

export function deleteForm(noun: string, action: string, version?: number): Form {
  const title = `Delete ${noun}`;
  return { title, action, method: 'DELETE', tag: tagOf(version), fields: [], submit: title };
}

export function assignForm(project: string, tasks: Named[] = [], users: Named[] = []): Form {
  const fields = [
    { name: 'task', label: 'Task', required: true, suggestions: tasks.map((task) => task.name) },
    { name: 'user', label: 'User', required: true, suggestions: users.map((user) => user.name) },
  ];
  return { title: 'New assignment', action: assignmentsAt(project), fields, submit: 'Assign' };
}

export function logoForm(project: string, version?: number): Form {
  const label = 'PNG or JPEG, up to 1 MB';
  const file: Field = { name: 'logo', label, type: 'file', required: true, attributes: html`accept=".png,.jpg,.jpeg"` };
  const submit = 'Upload logo';
  return { title: 'Logo', action: logoAt(project), method: 'PUT', tag: tagOf(version), fields: [file], submit };
}
