// Sentry has no public way in but its own module. This goes through the global by which its copies find each other,
// and takes nothing there for granted: an SDK of another shape is left alone.
import type { ServerSpan } from './server-span.ts';

interface Span {
  readonly _sentryRootSpan?: Span;
  getSpanJSON?(): { attributes?: Record<string, unknown> };
  setAttribute(name: string, value: string): void;
  updateName(name: string): void;
}

interface Scope {
  readonly refs?: { span?: { deref?(): Span | undefined } };
  getScopeData?(): { transactionName?: string };
  setTransactionName?(name: string): void;
}

interface Strategy {
  getActiveSpan?(): Span | undefined;
  getCurrentScope?(): Scope;
  getIsolationScope?(): Scope;
}

type Carrier = { version?: string } & Record<string, { acs?: Strategy } | undefined>;

/** Names the server span, and the request's error events, as Sentry's Express integration does for a route. */
export function sentry(): ServerSpan | undefined {
  const carrier = (globalThis as { __SENTRY__?: Carrier }).__SENTRY__;
  const strategy = carrier?.[carrier.version ?? '']?.acs;
  if (!strategy) return undefined;

  const active = strategy.getActiveSpan?.() ?? strategy.getCurrentScope?.().refs?.span?.deref?.();
  const root = active?._sentryRootSpan ?? active;
  const attributes = root?.getSpanJSON?.().attributes;
  const span = attributes?.['sentry.op'] === 'http.server' ? root : undefined;
  const known = span && attributes?.['http.route'];
  return {
    route: typeof known === 'string' ? known : undefined,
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
