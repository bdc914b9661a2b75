import { STATUS_CODES } from 'node:http';
import { LOGIN, PROJECTS } from '../addresses.ts';
import { type Form, formCard, textOf, type Visitor } from './forms.ts';
import { type Content, html } from './html.ts';
import { link, type View } from './layout.ts';
import { facts, sideBySide } from './parts.ts';

export interface Failure {
  status: number;
  message: string;
  /** What is wrong with each field, by name. */
  faults: Map<string, string>;
}

/** A refused form as it is shown again. */
export interface Retry {
  form: Form;
  /** The page that the form was on. */
  back: string;
  /** Said in place of the error's own message. */
  advice?: string;
  /** The stored item's values with their labels, when someone else has changed it. */
  current?: [label: string, value: string][];
}

const alert = (message: Content) => html`<p class="alert" role="alert">${message}</p>`;

/** The form again, with its message and all that was typed. */
export function refusedView(failure: Failure, retry: Retry, typed: object | undefined, visitor: Visitor): View {
  const { form, back, advice, current } = retry;
  const { faults } = failure;
  const fieldNamed = (name: string) => form.fields.find((field) => field.name === name);
  const allMarked = faults.size > 0 && [...faults.keys()].every(fieldNamed);
  const message = advice ?? (allMarked ? 'Nothing was changed. Correct what is marked below.' : failure.message);
  const again = [formCard({ ...form, values: typed, faults }, visitor), html`<p>${link(['Cancel', back])}</p>`];
  const content = current
    ? [alert(message), sideBySide(html`<section class="card"><h2>Stored now</h2>${facts(current)}</section>`, again)]
    : html`<div class="narrow">${alert(message)}${again}</div>`;
  return { title: form.method === 'DELETE' ? 'Not deleted' : 'Not saved', content };
}

/** Where there is no form to try again, what was typed is still shown, to be copied. */
export function errorView({ status, message }: Failure, typed: object | undefined): View {
  const kept = Object.keys(typed ?? {})
    .filter((name) => !name.startsWith('_') && name !== 'licence')
    .map((name): [string, string] => [name, textOf(typed, name)])
    .filter(([, text]) => text !== '');
  const content = html`<div class="narrow">
    ${alert(status === 401 ? 'You are not signed in, or the page was from an earlier sign-in.' : message)}
    ${kept.length > 0 && html`<section class="card"><h2>What you typed</h2>${facts(kept)}</section>`}
    <p>${link(status === 401 ? ['Sign in', LOGIN] : ['Go to the projects', PROJECTS])}</p>
  </div>`;
  return { title: STATUS_CODES[status] ?? 'Error', content };
}
