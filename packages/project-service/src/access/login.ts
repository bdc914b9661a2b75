import { type Resource, reply } from '@restwell/slash-agnostic-router';
import type { Request } from 'express';
import { BASE, LOGIN, PROJECTS } from '../addresses.ts';
import { prefersPage } from '../formats.ts';
import { textOf } from '../pages/forms.ts';
import { sendPage } from '../pages/layout.ts';
import { loginView } from '../pages/login.ts';
import { CHALLENGE, unauthorized } from './licence.ts';
import { COOKIE, isSame, newSession, SESSION_MS } from './session.ts';

/** Only one of our own addresses, so that a link to the sign-in page cannot lead a browser elsewhere. */
function destination({ query: { next } }: Request<unknown>): string {
  return typeof next === 'string' && next.startsWith(`${BASE}/`) && /^[!-~]+$/.test(next) ? next : PROJECTS;
}

const seeOther = (address: string) => reply(303, undefined, { Location: address });

/** Signs a browser in and out. */
export function loginRoutes(site: Resource, licence: string | undefined): void {
  const login = site.resource(LOGIN);
  if (!licence) {
    login.get(() => seeOther(PROJECTS));
    return;
  }

  login.get((req, res) => sendPage(res, loginView(destination(req))));

  login.post((req, res) => {
    if (isSame(textOf(req.body, 'licence').trim(), licence)) {
      // Behind a proxy that ends TLS, only the browser's `Origin` shows that it is used.
      const secure = req.headers.origin?.startsWith('https:') ?? false;
      res.cookie(COOKIE, newSession(licence), { httpOnly: true, sameSite: 'lax', secure, maxAge: SESSION_MS });
      return seeOther(destination(req));
    }
    if (!prefersPage(req)) throw unauthorized(true);
    return sendPage(res.status(401).set(CHALLENGE), loginView(destination(req), 'That is not the licence.'));
  });

  login.delete((_req, res) => {
    res.clearCookie(COOKIE);
    return seeOther(LOGIN);
  });
}
