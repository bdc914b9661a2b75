import { createHash } from 'node:crypto';
import type { Response } from 'express';
import { DOCS, LOGIN, PROJECTS, type Query, USERS, withQuery } from '../../addresses.ts';
import { form, type Visitor } from './forms.ts';
import { type Content, Html, html } from './html.ts';
import { STYLE } from './style.ts';

export type Link = readonly [label: string, address: string];

export interface View {
  title: string;
  /** The heading, where it is not the title. */
  heading?: string;
  /** The address of the part of the site that the page belongs to. */
  section?: string;
  /** The pages above this one. */
  trail?: Link[];
  /** Where the page shows a resource, the query that gives the same in another format. */
  formats?: Query;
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

export function link([label, address]: Link, isCurrent = false): Html {
  return html`<a href="${address}" dir="auto"${isCurrent && html` aria-current="page"`}>${label}</a>`;
}

function layout({ title, heading = title, section, trail, formats, content }: View, visitor: Visitor): Html {
  const sections: Link[] = [
    ['Projects', PROJECTS],
    ['Users', USERS],
  ];
  const signOut = form({ title: 'Sign out', action: LOGIN, method: 'DELETE', fields: [], submit: 'Sign out' }, visitor);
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
    ${section !== LOGIN && sections.map((each) => link(each, each[1] === section))}
    ${visitor.token && signOut}
  </nav></header>
  <main>
    ${trail && html`<nav class="trail" aria-label="Breadcrumbs">${trail.map((each) => html`${link(each)} / `)}</nav>`}
    <h1><bdi>${heading}</bdi></h1>
    ${content}
  </main>
  <footer>${
    formats &&
    html`This page as ${link(['JSON', withQuery('', { ...formats, format: 'json' })])} or
    ${link(['XML', withQuery('', { ...formats, format: 'xml' })])} · ${link(['API reference', DOCS])}`
  }</footer>
</body>
</html>
`;
}

export function sendPage(res: Response, view: View, visitor: Visitor): void {
  res.setHeader('Content-Security-Policy', POLICY);
  res.type('html').send(Buffer.from(layout(view, visitor).markup));
}
