import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { reply, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { DOCS, DOCUMENT, PROJECTS } from '../addresses.ts';

/** RapiDoc sets styles from its script. Nothing may be loaded from another host, or sent to one. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "connect-src 'self'",
  "frame-ancestors 'none'",
  "base-uri 'none'",
].join('; ');

/** RapiDoc gives its fields no labels, for readers of the screen. It draws them late, in nested shadow roots. */
const LABELS = `const watched = new WeakSet();
function label(root) {
  if (!watched.has(root)) new MutationObserver(() => label(root)).observe(root, { childList: true, subtree: true });
  watched.add(root);
  for (const element of root.querySelectorAll('*')) {
    if (element.shadowRoot && !watched.has(element.shadowRoot)) label(element.shadowRoot);
    if (element.matches('[data-pname], textarea[data-ptype]')) element.ariaLabel = element.dataset.pname ?? 'Body';
  }
}
label(document);
`;

const PAGE = `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>API reference · Restwell</title>
  <link rel="icon" href="data:,">
  <script type="module" src="${DOCS}/rapidoc.js"></script>
  <script type="module" src="${DOCS}/labels.js"></script>
  <style>rapi-doc { --muted-foreground: #5a6572; }</style>
</head>
<body>
  <rapi-doc spec-url="${DOCUMENT}" render-style="read" theme="light" show-header="false" load-fonts="false"
    allow-server-selection="false" regular-font="system-ui, sans-serif" primary-color="#1a56b0"></rapi-doc>
  <noscript>
    <p>This reference needs JavaScript. It shows the <a href="${DOCUMENT}">OpenAPI document</a>.</p>
    <p><a href="${PROJECTS}">Go to the projects</a></p>
  </noscript>
</body>
</html>
`;

/** The API's reference, in which each request can be tried. Its viewer is served from the installed package. */
export function docsPages(): SlashAgnosticRouter {
  const docs = slashAgnosticRouter();
  docs.get({ produces: 'text/html' }, () => reply(200, PAGE, { 'Content-Security-Policy': POLICY }));
  docs.get('/rapidoc.js', { produces: 'text/javascript' }, () =>
    readFile(createRequire(import.meta.url).resolve('rapidoc')),
  );
  docs.get('/labels.js', { produces: 'text/javascript' }, () => LABELS);
  return docs;
}
