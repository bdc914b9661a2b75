import { type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import type { Request } from 'express';
import { CHALLENGE, unauthorized } from '../access/licence.ts';
import { COOKIE, isSame, newSession, SESSION_MS } from '../access/session.ts';
import { LOGIN, ownAddress, PROJECTS } from '../addresses.ts';
import { prefersPage } from '../formats.ts';
import { seeOther } from './posted.ts';
import { textOf } from './views/forms.ts';
import { sendPage } from './views/layout.ts';
import { loginView } from './views/login.ts';

const destination = (req: Request<unknown>) => ownAddress(req.query.next) ?? PROJECTS;

/** Signs a browser in and out. */
export function loginPages(licence: string | undefined): SlashAgnosticRouter {
  const login = slashAgnosticRouter();
  if (!licence) return login.get(() => seeOther(PROJECTS));

  login.get((req, res) => sendPage(res, loginView(destination(req)), {}));

  login.post((req, res) => {
    if (isSame(textOf(req.body, 'licence').trim(), licence)) {
      // Behind a proxy that ends TLS, only the browser's `Origin` shows that it is used.
      const secure = req.headers.origin?.startsWith('https:') ?? false;
      res.cookie(COOKIE, newSession(licence), { httpOnly: true, sameSite: 'lax', secure, maxAge: SESSION_MS });
      return seeOther(destination(req));
    }
    if (!prefersPage(req)) throw unauthorized(true);
    return sendPage(res.status(401).set(CHALLENGE), loginView(destination(req), 'That is not the licence.'), {});
  });

  login.delete((_req, res) => {
    res.clearCookie(COOKIE);
    return seeOther(LOGIN);
  });

  return login;
}
