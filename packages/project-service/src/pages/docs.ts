import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { reply, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { DOCS_URL, OPENAPI_URL, PROJECTS_URL } from '../urls.ts';

/** RapiDoc needs inline styles. Nothing may be loaded from another host, or sent to one. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "connect-src 'self'",
  "frame-ancestors 'none'",
  "base-uri 'none'",
].join('; ');

/** Labels RapiDoc's inputs for screen readers. RapiDoc renders them late, inside nested shadow roots. */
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
  <script type="module" src="${DOCS_URL}/rapidoc.js"></script>
  <script type="module" src="${DOCS_URL}/labels.js"></script>
  <style>rapi-doc { --muted-foreground: #5a6572; }</style>
</head>
<body>
  <rapi-doc spec-url="${OPENAPI_URL}" render-style="read" theme="light" show-header="false" load-fonts="false"
    allow-server-selection="false" regular-font="system-ui, sans-serif" primary-color="#1a56b0"></rapi-doc>
  <noscript>
    <p>This reference needs JavaScript. It shows the <a href="${OPENAPI_URL}">OpenAPI document</a>.</p>
    <p><a href="${PROJECTS_URL}">Go to the projects</a></p>
  </noscript>
</body>
</html>
`;

/** The interactive API reference. RapiDoc is served from the installed package. */
export function docsPages(): SlashAgnosticRouter {
  const docs = slashAgnosticRouter();
  docs.get({ produces: 'text/html' }, () => reply(200, PAGE, { 'Content-Security-Policy': POLICY }));
  docs.get('/rapidoc.js', { produces: 'text/javascript' }, () =>
    readFile(createRequire(import.meta.url).resolve('rapidoc')),
  );
  docs.get('/labels.js', { produces: 'text/javascript' }, () => LABELS);
  return docs;
}
