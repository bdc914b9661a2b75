import type { ServerSpan } from './server-span.ts';

type Context = { getValue(key: symbol): { route?: string } | undefined };
type Registry = Record<symbol, { context?: { active(): Context } } | undefined>;

// OpenTelemetry keeps both in the registry, so that all copies of its API share them.
const API = /* @__PURE__ */ Symbol.for('opentelemetry.js.api.1');
const RPC_METADATA = /* @__PURE__ */ Symbol.for('OpenTelemetry SDK Context Key RPC_METADATA');

/** The HTTP instrumentation takes the span's name and `http.route` from the context's RPC metadata, at its end. */
export function openTelemetry(): ServerSpan | undefined {
  const metadata = (globalThis as unknown as Registry)[API]?.context?.active().getValue(RPC_METADATA);
  if (!metadata) return undefined;
  return {
    route: metadata.route,
    setRoute(route) {
      metadata.route = route;
    },
  };
}
