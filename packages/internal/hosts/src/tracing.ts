import type { Request } from 'express';
import { mountTemplate } from './tracers/mount-template.ts';
import { openTelemetry } from './tracers/open-telemetry.ts';
import { sentry } from './tracers/sentry.ts';
import type { ServerSpan } from './tracers/server-span.ts';

/** What was last told of a request. A second route must not take the first one's template for its mount's. */
const TOLD: unique symbol = /* @__PURE__ */ Symbol.for('restwell.tracedRoute');

type Traced = Request & { [TOLD]?: { baseUrl: string; mount: string; route: string } };

/** Tells the request's server span, where there is one, which route was chosen. */
export function traceRoute(req: Traced, pattern: string): void {
  const first = openTelemetry();
  const second = sentry();
  if (!first && !second) return;

  const { baseUrl, [TOLD]: told } = req;
  const noted = (span: ServerSpan | undefined): string | undefined =>
    span?.route === told?.route ? told?.mount : span?.route;
  const mount = told?.baseUrl === baseUrl ? told.mount : mountTemplate(req, noted(first) ?? noted(second));
  const route = pattern === '/' && mount !== '' ? mount : mount + pattern;
  req[TOLD] = { baseUrl, mount, route };
  first?.setRoute(route, req);
  second?.setRoute(route, req);
}
