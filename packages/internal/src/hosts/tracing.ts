// Tells OpenTelemetry and Sentry which route handles a request. Both are found through their own globals, so Restwell
// depends on neither.

import type { Request } from 'express';
import { tryDecode } from '../values.ts';

/** A tracer's span for the current request. */
interface ServerSpan {
  /** The route so far. The tracer's Express instrumentation has set it to the template of the router's mount path. */
  readonly route: string | undefined;
  setRoute(route: string, req: Request): void;
}

/** What was last reported for a request, so that a second route does not take the first one's template for its mount. */
const LAST_REPORT: unique symbol = /* @__PURE__ */ Symbol.for('restwell.tracedRoute');

type TracedRequest = Request & { [LAST_REPORT]?: { baseUrl: string; mount: string; route: string } };

/** Names the request's server span, if there is one, after the route with this path pattern. */
export function traceRoute(req: TracedRequest, pattern: string): void {
  const openTelemetry = findOpenTelemetrySpan();
  const sentry = findSentrySpan();
  if (!openTelemetry && !sentry) return;

  const { baseUrl, [LAST_REPORT]: last } = req;
  const tracedMount = (span: ServerSpan | undefined): string | undefined =>
    span?.route === last?.route ? last?.mount : span?.route;
  const mount =
    last?.baseUrl === baseUrl ? last.mount : mountTemplate(req, tracedMount(openTelemetry) ?? tracedMount(sentry));
  const route = pattern === '/' && mount !== '' ? mount : mount + pattern;
  req[LAST_REPORT] = { baseUrl, mount, route };
  openTelemetry?.setRoute(route, req);
  sentry?.setRoute(route, req);
}

type OpenTelemetryContext = { getValue(key: symbol): { route?: string } | undefined };
type OpenTelemetryGlobals = Record<symbol, { context?: { active(): OpenTelemetryContext } } | undefined>;

// OpenTelemetry keeps both symbols in the global registry, so that all copies of its API share them.
const OPEN_TELEMETRY_API = /* @__PURE__ */ Symbol.for('opentelemetry.js.api.1');
const RPC_METADATA = /* @__PURE__ */ Symbol.for('OpenTelemetry SDK Context Key RPC_METADATA');

/** When the span ends, the HTTP instrumentation takes its name and `http.route` from the context's RPC metadata. */
function findOpenTelemetrySpan(): ServerSpan | undefined {
  const api = (globalThis as unknown as OpenTelemetryGlobals)[OPEN_TELEMETRY_API];
  const metadata = api?.context?.active().getValue(RPC_METADATA);
  if (!metadata) return undefined;
  return {
    route: metadata.route,
    setRoute(route) {
      metadata.route = route;
    },
  };
}

// Sentry's global is not public API. Its members are optional here, so that an SDK of another shape is left alone.

interface SentrySpan {
  readonly _sentryRootSpan?: SentrySpan;
  getSpanJSON?(): { attributes?: Record<string, unknown> };
  setAttribute(name: string, value: string): void;
  updateName(name: string): void;
}

interface SentryScope {
  readonly refs?: { span?: { deref?(): SentrySpan | undefined } };
  getScopeData?(): { transactionName?: string };
  setTransactionName?(name: string): void;
}

interface SentryContextStrategy {
  getActiveSpan?(): SentrySpan | undefined;
  getCurrentScope?(): SentryScope;
  getIsolationScope?(): SentryScope;
}

type SentryCarrier = { version?: string } & Record<string, { acs?: SentryContextStrategy } | undefined>;

/** Its `setRoute` names the request's error events too, as Sentry's Express integration does. */
function findSentrySpan(): ServerSpan | undefined {
  const carrier = (globalThis as { __SENTRY__?: SentryCarrier }).__SENTRY__;
  const strategy = carrier?.[carrier.version ?? '']?.acs;
  if (!strategy) return undefined;

  const active = strategy.getActiveSpan?.() ?? strategy.getCurrentScope?.().refs?.span?.deref?.();
  const root = active?._sentryRootSpan ?? active;
  const attributes = root?.getSpanJSON?.().attributes;
  const span = attributes?.['sentry.op'] === 'http.server' ? root : undefined;
  const currentRoute = span && attributes?.['http.route'];
  return {
    route: typeof currentRoute === 'string' ? currentRoute : undefined,
    setRoute(route, { method }) {
      // Only a request's own scope has a name. Any other is shared by the whole process.
      const scope = strategy.getIsolationScope?.();
      if (scope?.getScopeData?.().transactionName) scope.setTransactionName?.(`${method} ${route}`);
      span?.setAttribute('http.route', route);
      span?.updateName(`${attributes?.['http.request.method'] ?? method} ${route}`);
      span?.setAttribute('sentry.segment.name.source', 'route');
    },
  };
}

/** Finds a wildcard, an optional part, a list of paths or a regular expression in a path pattern. */
const COMPLEX_PATTERN = /[*?{(,\\[]/;

/**
 * The template of the router's mount path, such as `/orgs/:org`. Express keeps only the text that matched, so this
 * starts from the tracer's template. In the segments after that, each value of `req.params` is replaced by its name.
 */
export function mountTemplate({ baseUrl, params }: Pick<Request, 'baseUrl' | 'params'>, traced = ''): string {
  if (!baseUrl) return '';
  if (COMPLEX_PATTERN.test(traced)) return traced.replace(/\/$/, '');
  const sent = baseUrl.split('/').filter(Boolean);
  const known = traced.split('/').filter(Boolean);
  // A tracer that has missed the router still holds the path of an earlier middleware.
  const isPrefix = known.every(
    (segment, at) => at < sent.length && (segment.includes(':') || segment.toLowerCase() === sent[at]?.toLowerCase()),
  );
  const prefix = isPrefix ? known : [];
  return `/${[...prefix, ...replaceValuesWithNames(sent.slice(prefix.length), params)].join('/')}`;
}

/** Works from the last segment backwards, so that `/orgs/orgs` becomes `/orgs/:org`. */
function replaceValuesWithNames(segments: readonly string[], params: Request['params']): string[] {
  const named = [...segments];
  let end = named.length;
  for (const [name, value] of Object.entries(params ?? {}).reverse()) {
    const parts = [value].flat();
    const start = named.findLastIndex(
      (_, at) => at + parts.length <= end && parts.every((part, offset) => tryDecode(named[at + offset]) === part),
    );
    if (start === -1) continue;
    named.splice(start, parts.length, `${Array.isArray(value) ? '*' : ':'}${name}`);
    end = start;
  }
  return named;
}
