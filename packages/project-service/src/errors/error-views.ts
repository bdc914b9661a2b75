import { STATUS_CODES } from 'node:http';
import { LOGIN, PROJECTS } from '../addresses.ts';
import { formCard, textOf, type Visitor } from '../pages/views/forms.ts';
import { type Content, html } from '../pages/views/html.ts';
import { link, type View } from '../pages/views/layout.ts';
import { card, facts, sideBySide } from '../pages/views/parts.ts';
import type { Retry } from '../pages/views/retries.ts';

export interface Failure {
  status: number;
  message: string;
  /** What is wrong with each field, by name. */
  faults: Map<string, string>;
}

const alert = (message: Content) => html`<p class="alert" role="alert">${message}</p>`;

/** The form again, with its message and all that was typed. */
export function refusedView(failure: Failure, retry: Retry, typed: object | undefined, visitor: Visitor): View {
  const { form, back, advice, current } = retry;
  const { faults } = failure;
  const fieldNamed = (name: string) => form.fields.find((field) => field.name === name);
  const allMarked = faults.size > 0 && [...faults.keys()].every(fieldNamed);
  const message = advice ?? (allMarked ? 'Nothing was changed. Correct what is marked below.' : failure.message);
  const again = [formCard({ values: typed, faults, ...form }, visitor), html`<p>${link(['Cancel', back])}</p>`];
  const content = current
    ? [alert(message), sideBySide(card('Stored now', facts(current)), again)]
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
    ${kept.length > 0 && card('What you typed', facts(kept))}
    <p>${link(status === 401 ? ['Sign in', LOGIN] : ['Go to the projects', PROJECTS])}</p>
  </div>`;
  return { title: STATUS_CODES[status] ?? 'Error', content };
}
