import type { Request } from 'express';

type Context = { getValue(key: symbol): { route?: string } | undefined };
type Registry = Record<symbol, { context?: { active(): Context } } | undefined>;

const OPEN_TELEMETRY = /* @__PURE__ */ Symbol.for('opentelemetry.js.api.1');
const RPC_METADATA = /* @__PURE__ */ Symbol.for('OpenTelemetry SDK Context Key RPC_METADATA');

/** Tells the request's server span, where there is one, which route was chosen. */
export function traceRoute(req: Request, pattern: string): void {
  const metadata = (globalThis as unknown as Registry)[OPEN_TELEMETRY]?.context?.active().getValue(RPC_METADATA);
  if (metadata) metadata.route = req.baseUrl + pattern;
}
