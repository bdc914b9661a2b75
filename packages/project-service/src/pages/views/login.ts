import { LOGIN } from '../../addresses.ts';
import { type Form, form } from './forms.ts';
import { html } from './html.ts';
import type { View } from './layout.ts';

/** `next` is where the browser goes afterwards. */
export function loginView(next: string, fault?: string): View {
  const attributes = html`autocomplete="current-password" autofocus`;
  const spec: Form = {
    title: 'Sign in',
    action: `${LOGIN}?next=${encodeURIComponent(next)}`,
    fields: [{ name: 'licence', label: 'Licence', type: 'password', required: true, attributes }],
    faults: new Map(fault ? [['licence', fault]] : []),
    submit: 'Sign in',
  };
  const content = html`<div class="narrow"><section class="card">
    <p class="soft">Enter the licence key that this service was started with.</p>${form(spec, {})}
  </section></div>`;
  return { title: 'Sign in', section: LOGIN, content };
}
