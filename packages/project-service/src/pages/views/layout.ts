import { createHash } from 'node:crypto';
import type { Response } from 'express';
import { DOCS_URL, LOGIN_URL, PROJECTS_URL, type QueryParams, USERS_URL, withQuery } from '../../urls.ts';
import { form, type Session } from './forms.ts';
import { type Content, Html, html } from './html.ts';
import { STYLE } from './style.ts';

export type Link = readonly [label: string, url: string];

export interface View {
  title: string;
  /** The heading. Default: the title. */
  heading?: string;
  /** The URL of the navigation link to highlight. */
  section?: string;
  /** The breadcrumbs. */
  breadcrumbs?: Link[];
  /** The query for the footer's JSON and XML links. A page that shows no resource leaves it out. */
  formats?: QueryParams;
  content: Content;
}

const POLICY = [
  "default-src 'none'",
  `style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'`,
  "img-src 'self' data:",
  "connect-src 'self'",
  "form-action 'self'",
  "frame-ancestors 'none'",
  "base-uri 'none'",
].join('; ');

export function link([label, url]: Link, isCurrent = false): Html {
  return html`<a href="${url}" dir="auto"${isCurrent && html` aria-current="page"`}>${label}</a>`;
}

function layout({ title, heading = title, section, breadcrumbs, formats, content }: View, session: Session): Html {
  const sections: Link[] = [
    ['Projects', PROJECTS_URL],
    ['Users', USERS_URL],
  ];
  const signOut = form(
    { title: 'Sign out', action: LOGIN_URL, method: 'DELETE', fields: [], submit: 'Sign out' },
    session,
  );
  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Restwell</title>
  <link rel="icon" href="data:,">
  <style>${new Html(STYLE)}</style>
</head>
<body>
  <header><nav aria-label="Site">
    <strong>Restwell</strong>
    ${section !== LOGIN_URL && sections.map((each) => link(each, each[1] === section))}
    ${session.token && signOut}
  </nav></header>
  <main>
    ${breadcrumbs && html`<nav class="trail" aria-label="Breadcrumbs">${breadcrumbs.map((each) => html`${link(each)} / `)}</nav>`}
    <h1><bdi>${heading}</bdi></h1>
    ${content}
  </main>
  <footer>${
    formats &&
    html`This page as ${link(['JSON', withQuery('', { ...formats, format: 'json' })])} or
    ${link(['XML', withQuery('', { ...formats, format: 'xml' })])} · ${link(['API reference', DOCS_URL])}`
  }</footer>
</body>
</html>
`;
}

export function sendPage(res: Response, view: View, session: Session): void {
  res.setHeader('Content-Security-Policy', POLICY);
  res.type('html').send(Buffer.from(layout(view, session).markup));
}
