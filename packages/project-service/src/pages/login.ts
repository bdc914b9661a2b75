import { type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import type { Request } from 'express';
import { CHALLENGE, COOKIE, newSession, SESSION_MS, safeEqual, unauthorized } from '../auth/licence.ts';
import { prefersHtml } from '../media-types.ts';
import { LOGIN_URL, PROJECTS_URL, safeRedirectUrl } from '../urls.ts';
import { seeOther } from './forms.ts';
import { type Form, fieldText, form } from './views/forms.ts';
import { html } from './views/html.ts';
import { sendPage, type View } from './views/layout.ts';

const destination = (req: Request<unknown>) => safeRedirectUrl(req.query.next) ?? PROJECTS_URL;

/** Signs a browser in and out. */
export function loginPages(licence: string | undefined): SlashAgnosticRouter {
  const login = slashAgnosticRouter();
  if (!licence) return login.get(() => seeOther(PROJECTS_URL));

  login.get((req, res) => sendPage(res, loginView(destination(req)), {}));

  login.post((req, res) => {
    if (safeEqual(fieldText(req.body, 'licence').trim(), licence)) {
      // Behind a proxy that terminates TLS, only the browser's `Origin` shows that HTTPS is in use.
      const secure = req.headers.origin?.startsWith('https:') ?? false;
      res.cookie(COOKIE, newSession(licence), { httpOnly: true, sameSite: 'lax', secure, maxAge: SESSION_MS });
      return seeOther(destination(req));
    }
    if (!prefersHtml(req)) throw unauthorized(true);
    return sendPage(res.status(401).set(CHALLENGE), loginView(destination(req), 'That is not the licence.'), {});
  });

  login.delete((_req, res) => {
    res.clearCookie(COOKIE);
    return seeOther(LOGIN_URL);
  });

  return login;
}

/** The login form. `next` is where the browser goes after signing in. */
export function loginView(next: string, fieldError?: string): View {
  const attributes = html`autocomplete="current-password" autofocus`;
  const spec: Form = {
    title: 'Sign in',
    action: `${LOGIN_URL}?next=${encodeURIComponent(next)}`,
    fields: [{ name: 'licence', label: 'Licence', type: 'password', required: true, attributes }],
    fieldErrors: new Map(fieldError ? [['licence', fieldError]] : []),
    submit: 'Sign in',
  };
  const content = html`<div class="narrow"><section class="card">
    <p class="soft">Enter the licence key that this service was started with.</p>${form(spec, {})}
  </section></div>`;
  return { title: 'Sign in', section: LOGIN_URL, content };
}
